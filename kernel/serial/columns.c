// SPDX-License-Identifier: GPL-2.0
/* The lines that let light out of a serial display: five columns and VB. */

#include <linux/bits.h>
#include <linux/device.h>

#include "../core/backend.h"
#include "../include/compat.h"
#include "columns.h"

static int ipd_columns_set(struct ipd_columns *columns, unsigned long lit)
{
	return gpiod_set_array_value_cansleep(IPD_GLYPH_COLUMNS, columns->lines, NULL, &lit);
}

static int ipd_columns_get(struct ipd_columns *columns)
{
	unsigned long lit = 0;

	return gpiod_get_array_value_cansleep(IPD_GLYPH_COLUMNS, columns->lines, NULL, &lit) ?:
	       (int)lit;
}

static int ipd_columns_set_blank(struct ipd_columns *columns, bool dark)
{
	return columns->blank ? gpiod_set_value_cansleep(columns->blank, dark) : 0;
}

/* Does all that @column needs before its gate opens. */
int ipd_columns_prepare(struct ipd_columns *columns, unsigned int column)
{
	int ret;

	if (!columns->slow) {
		ret = columns->unblanked ? 0 : ipd_columns_set_blank(columns, false);
		columns->unblanked = !ret;
		return ret;
	}

	ret = ipd_columns_set(columns, BIT(column));
	if (ret || !columns->verify)
		return ret;

	/*
	 * Many expander drivers drop a failed write in silence. VB would then
	 * light the same column in every slot, at five times its rated duty.
	 */
	ret = ipd_columns_get(columns);
	if (ret < 0)
		return ret;

	return ret == BIT(column) ? 0 : -EIO;
}

/* Opens or shuts the gate. */
int ipd_columns_gate(struct ipd_columns *columns, unsigned int column, bool lit)
{
	if (columns->slow)
		return gpiod_set_value(columns->blank, !lit);

	return gpiod_set_value(columns->lines[column], lit);
}

/* Darkens by every line that does not sleep. Call ipd_columns_rest() before the next slot. */
void ipd_columns_kill(struct ipd_columns *columns)
{
	unsigned int i;

	if (columns->blank && !gpiod_cansleep(columns->blank))
		gpiod_set_value(columns->blank, 1);

	for (i = 0; i < IPD_GLYPH_COLUMNS; i++)
		if (!gpiod_cansleep(columns->lines[i]))
			gpiod_set_value(columns->lines[i], 0);
}

/* Darkens by every line. */
int ipd_columns_rest(struct ipd_columns *columns)
{
	int ret = ipd_columns_set_blank(columns, true);

	columns->unblanked = false;

	return ipd_columns_set(columns, 0) ?: ret;
}

/* Claims the lines, dark. */
int ipd_columns_probe(struct ipd_columns *columns, struct device *dev)
{
	unsigned int i;
	int ret;

	ret = devm_ipd_get_gpios(dev, "blank", 0, 1, GPIOD_OUT_HIGH, &columns->blank);
	if (ret < 0)
		return ret;

	ret = devm_ipd_get_gpios(dev, "column", IPD_GLYPH_COLUMNS, IPD_GLYPH_COLUMNS,
				 GPIOD_OUT_LOW, columns->lines);
	if (ret < 0)
		return ret;

	for (i = 0; i < IPD_GLYPH_COLUMNS; i++)
		if (gpiod_cansleep(columns->lines[i]))
			columns->slow = true;

	if (columns->slow && (!columns->blank || gpiod_cansleep(columns->blank)))
		return dev_err_probe(dev, -EINVAL,
				     "column-gpios: the controller sleeps, so no interrupt could darken the display; expected blank-gpios on one that does not\n");

	columns->verify = columns->slow && ipd_columns_get(columns) >= 0;

	return 0;
}
