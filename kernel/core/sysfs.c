// SPDX-License-Identifier: GPL-2.0
/* The attributes that every display has. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"

/* A value may have blanks round it, and any line end. Returns it in @word. */
static int ipd_parse_word(const char *buf, char *word, size_t size)
{
	size_t len;

	buf = skip_spaces(buf);
	len = strcspn(buf, " \t\r\n");
	if (len >= size || *skip_spaces(buf + len))
		return -EINVAL;

	memcpy(word, buf, len);
	word[len] = '\0';

	return 0;
}

/**
 * ipd_parse_int() - read a decimal number that was stored to an attribute
 * @buf: what was stored
 * @low: the least that it may be
 * @high: the most
 * @value: receives it
 *
 * Return: 0, or -EINVAL for anything else, also for a number out of range.
 */
int ipd_parse_int(const char *buf, int low, int high, int *value)
{
	char word[16];

	if (ipd_parse_word(buf, word, sizeof(word)) || kstrtoint(word, 10, value))
		return -EINVAL;

	return *value < low || *value > high ? -EINVAL : 0;
}
EXPORT_SYMBOL_GPL(ipd_parse_int);

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ipd_display *display = to_ipd_display(dev);
	ssize_t ret = ipd_lock(display);

	if (ret)
		return ret;

	ret = ipd_screen_text(&display->screen, buf, PAGE_SIZE - 1);
	ipd_unlock(display);

	return ret;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ipd_display *display = to_ipd_display(dev);
	struct ipd_writer writer;
	int ret;

	ret = ipd_writer_init(&writer, display);
	if (ret)
		return ret;

	ret = ipd_write(display, &writer, (const u8 *)buf, count, true);
	ipd_writer_destroy(&writer);

	return ret ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_ipd_display(dev)->scroll_step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct ipd_display *display = to_ipd_display(dev);
	int step_ms, ret;

	ret = ipd_parse_int(buf, 0, INT_MAX, &step_ms) ?: ipd_lock(display);
	if (ret)
		return ret;

	ipd_set_scroll_step(display, step_ms);
	ipd_unlock(display);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t scroll_count_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_ipd_display(dev)->scroll_count));
}
static DEVICE_ATTR_RO(scroll_count);

static ssize_t ipd_setting_show(struct device *dev, enum ipd_setting which, char *buf)
{
	return sysfs_emit(buf, "%u\n", ipd_get_setting(to_ipd_display(dev), which));
}

static ssize_t ipd_setting_store(struct device *dev, enum ipd_setting which, int high,
				 const char *buf, size_t count)
{
	int value;

	return ipd_parse_int(buf, 0, high, &value) ?:
	       ipd_set_setting(to_ipd_display(dev), which, value) ?: (ssize_t)count;
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ipd_setting_show(dev, IPD_SETTING_BRIGHTNESS, buf);
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return ipd_setting_store(dev, IPD_SETTING_BRIGHTNESS,
				 to_ipd_display(dev)->info.max_brightness, buf, count);
}
static DEVICE_ATTR_RW(brightness);

static ssize_t blink_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ipd_setting_show(dev, IPD_SETTING_BLINK, buf);
}

static ssize_t blink_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	return ipd_setting_store(dev, IPD_SETTING_BLINK, 1, buf, count);
}
static DEVICE_ATTR_RW(blink);

static ssize_t lamp_test_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return ipd_setting_show(dev, IPD_SETTING_LAMP_TEST, buf);
}

static ssize_t lamp_test_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	return ipd_setting_store(dev, IPD_SETTING_LAMP_TEST, 1, buf, count);
}
static DEVICE_ATTR_RW(lamp_test);

static ssize_t highlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int mode = ipd_get_setting(to_ipd_display(dev), IPD_SETTING_HIGHLIGHT);

	return sysfs_emit(buf, "%s\n", ipd_highlight_names[mode]);
}

static ssize_t highlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	char word[16];
	int mode;

	mode = ipd_parse_word(buf, word, sizeof(word)) ?:
	       match_string(ipd_highlight_names, IPD_HIGHLIGHTS, word);
	if (mode < 0)
		return mode;

	return ipd_set_setting(to_ipd_display(dev), IPD_SETTING_HIGHLIGHT, mode) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(highlight);

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_ipd_display(dev)->info.max_brightness);
}
static DEVICE_ATTR_RO(max_brightness);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ipd_num_cells(to_ipd_display(dev)));
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_ipd_display(dev)->info.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_ipd_display(dev)->info.height);
}
static DEVICE_ATTR_RO(height);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_ipd_display(dev)->info.model);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_ipd_display(dev)->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *ipd_attrs[] = {
	&dev_attr_blink.attr,
	&dev_attr_brightness.attr,
	&dev_attr_height.attr,
	&dev_attr_highlight.attr,
	&dev_attr_label.attr,
	&dev_attr_lamp_test.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_message.attr,
	&dev_attr_model.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_count.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_width.attr,
	NULL
};

static const struct attribute_group ipd_group = {
	.attrs = ipd_attrs,
};

const struct attribute_group *ipd_groups[] = {
	&ipd_group,
	NULL
};
