// SPDX-License-Identifier: GPL-2.0
/* A display's brightness as an LED class device, for triggers and desktop tools. */

#include <linux/leds.h>

#include "display.h"

static int ipd_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct ipd_display *display = container_of(led, struct ipd_display, led);

	return ipd_set_setting(display, IPD_SETTING_BRIGHTNESS,
			       min_t(unsigned int, brightness, led->max_brightness));
}

static enum led_brightness ipd_led_get(struct led_classdev *led)
{
	return ipd_get_setting(container_of(led, struct ipd_display, led), IPD_SETTING_BRIGHTNESS);
}

static void ipd_led_unregister(void *data)
{
	struct led_classdev *led = data;

	/*
	 * The LED core removes its attributes only after it has stopped its trigger
	 * and its work. A store in between would leave them running on freed memory.
	 */
	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);

	led_classdev_unregister(led);
}

int devm_ipd_led_register(struct device *parent, struct ipd_display *display)
{
	struct led_classdev *led = &display->led;
	int ret;

	snprintf(display->led_name, sizeof(display->led_name), "%s::display",
		 dev_name(&display->dev));
	led->name = display->led_name;
	led->max_brightness = display->info.max_brightness;
	led->brightness_set_blocking = ipd_led_set;
	led->brightness_get = ipd_led_get;
	/* The back end darkens the display when it goes. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	ret = led_classdev_register(&display->dev, led);
	if (ret)
		return ret;

	return devm_add_action_or_reset(parent, ipd_led_unregister, led);
}
