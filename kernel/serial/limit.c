// SPDX-License-Identifier: GPL-2.0
/*
 * The power limit. Every frame reaches the scan through here, with the highest
 * duty factor that it can bear. A PWM on VB is not counted on: it may stick high.
 */

#include <linux/device.h>
#include <linux/lockdep.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/sysfs.h>
#include <linux/thermal.h>

#include "serial.h"

#define IPD_ZONE_POLL_JIFFIES	HZ

/* Without a reading, assume the worst: that darkens the display. */
static void ipd_limit_read_zone(struct ipd_serial *ser)
{
	/* Zones are not reference counted, so none is kept. */
	struct thermal_zone_device *zone = thermal_zone_get_zone_by_name(ser->zone);
	int ret, temp_mc;

	ret = IS_ERR(zone) ? PTR_ERR(zone) : thermal_zone_get_temp(zone, &temp_mc);
	if (ret) {
		dev_err_ratelimited(ser->dev, "cannot read thermal zone %s, display dark: %pe\n",
				    ser->zone, ERR_PTR(ret));
		temp_mc = IPD_MAX_AMBIENT_MC;
	}
	ser->thermal.ambient_mc = clamp(temp_mc, IPD_MIN_AMBIENT_MC, IPD_MAX_AMBIENT_MC);
}

/* Gives ser->frame its limit, and the scan the frame. */
void ipd_limit_submit(struct ipd_serial *ser)
{
	unsigned int dots = ipd_frame_hottest(ser->frame);

	lockdep_assert_held(&ser->lock);

	/* The last reading is recent only while the next one is queued. */
	if (!ser->zone || !dots || !ser->powered)
		cancel_delayed_work(&ser->zone_work);
	else if (queue_delayed_work(system_freezable_power_efficient_wq, &ser->zone_work,
				    IPD_ZONE_POLL_JIFFIES))
		ipd_limit_read_zone(ser);

	ser->frame->duty_limit_ppm = ipd_power_max_duty_ppm(&ser->thermal, dots);
	ipd_scan_submit(&ser->scan, ser->frame);
}

static void ipd_limit_zone_work(struct work_struct *work)
{
	struct ipd_serial *ser = container_of(work, struct ipd_serial, zone_work.work);

	mutex_lock(&ser->lock);
	ipd_limit_submit(ser);
	mutex_unlock(&ser->lock);
}

static int ipd_limit_get_vcol(struct ipd_serial *ser)
{
	int uv;

	ser->thermal.vcol_uv = IPD_DEFAULT_VCOL_UV;
	if (!ser->vcol)
		return 0;

	uv = regulator_get_voltage(ser->vcol);
	if (uv <= 0 || uv > IPD_MAX_VCOL_UV)
		return dev_err_probe(ser->dev, uv == -EPROBE_DEFER ? uv : -EINVAL,
				     "vcol-supply: expected a known voltage of at most %u uV, not %d\n",
				     IPD_MAX_VCOL_UV, uv);
	ser->thermal.vcol_uv = uv;

	/* Keep its other users from raising it. If this fails, they cannot anyway. */
	regulator_set_voltage(ser->vcol, uv, uv);

	return 0;
}

static int ipd_limit_get_zone(struct ipd_serial *ser)
{
	static const char name[] = "siemens,thermal-zone";

	if (!device_property_present(ser->dev, name))
		return 0;

	if (device_property_read_string(ser->dev, name, &ser->zone) || !*ser->zone)
		return dev_err_probe(ser->dev, -EINVAL, "%s: expected a zone's name\n", name);
	if (IS_ERR(thermal_zone_get_zone_by_name(ser->zone)))
		return dev_err_probe(ser->dev, -EPROBE_DEFER, "%s: no single zone is called %s\n",
				     name, ser->zone);

	return 0;
}

int ipd_limit_probe(struct ipd_serial *ser)
{
	INIT_DELAYED_WORK(&ser->zone_work, ipd_limit_zone_work);
	ser->thermal.ambient_mc = IPD_DEFAULT_AMBIENT_MC;
	ser->thermal.socket_kw = IPD_DEFAULT_SOCKET_KW;

	return ipd_get_u32(ser->dev, "siemens,socket-thermal-resistance", 0, IPD_MAX_SOCKET_KW,
			   &ser->thermal.socket_kw) ?:
	       ipd_limit_get_vcol(ser) ?: ipd_limit_get_zone(ser);
}

/* Copies the surroundings as they are now, and returns the hottest package's power. */
static u32 ipd_limit_estimate_uw(struct device *dev, struct ipd_thermal *thermal)
{
	struct ipd_serial *ser = to_ipd_serial(dev_get_drvdata(dev));
	u32 duty_ppm, power_uw;

	mutex_lock(&ser->lock);
	if (ser->zone) {
		ipd_limit_read_zone(ser);
		ipd_limit_submit(ser);
	}
	*thermal = ser->thermal;

	duty_ppm = ipd_scan_duty_ppm(&ser->scan, ser->frame);
	if (ser->pwm)
		duty_ppm = duty_ppm * ser->pwm_level / IPD_SERIAL_MAX_BRIGHTNESS;
	power_uw = ipd_power_uw(thermal, ipd_frame_hottest(ser->frame), duty_ppm);
	mutex_unlock(&ser->lock);

	return power_uw;
}

static ssize_t ambient_temp_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ipd_thermal thermal;

	ipd_limit_estimate_uw(dev, &thermal);

	return sysfs_emit(buf, "%d\n", thermal.ambient_mc);
}

static ssize_t ambient_temp_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct ipd_serial *ser = to_ipd_serial(dev_get_drvdata(dev));
	int temp_mc, ret;

	if (ser->zone)
		return -EACCES;

	ret = ipd_parse_int(buf, IPD_MIN_AMBIENT_MC, IPD_MAX_AMBIENT_MC, &temp_mc);
	if (ret)
		return ret;

	mutex_lock(&ser->lock);
	ser->thermal.ambient_mc = temp_mc;
	ipd_limit_submit(ser);
	mutex_unlock(&ser->lock);

	return count;
}
static DEVICE_ATTR_RW(ambient_temp);

static ssize_t power_uw_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ipd_thermal thermal;

	return sysfs_emit(buf, "%u\n", ipd_limit_estimate_uw(dev, &thermal));
}
static DEVICE_ATTR_RO(power_uw);

static ssize_t junction_temp_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ipd_thermal thermal;
	u32 power_uw = ipd_limit_estimate_uw(dev, &thermal);

	return sysfs_emit(buf, "%d\n", ipd_junction_mc(&thermal, power_uw));
}
static DEVICE_ATTR_RO(junction_temp);

static struct attribute *ipd_limit_attrs[] = {
	&dev_attr_ambient_temp.attr,
	&dev_attr_junction_temp.attr,
	&dev_attr_power_uw.attr,
	NULL
};

static umode_t ipd_limit_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return to_ipd_serial(dev_get_drvdata(kobj_to_dev(kobj)))->zone ? 0444 : attr->mode;
}

static const struct attribute_group ipd_limit_group = {
	.attrs = ipd_limit_attrs,
	.is_visible = ipd_limit_is_visible,
};

const struct attribute_group *ipd_limit_groups[] = {
	&ipd_limit_group,
	NULL
};
