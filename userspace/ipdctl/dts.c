// SPDX-License-Identifier: GPL-2.0
/*
 * A wiring file as the source of a device tree overlay, which needs dtc alone.
 * It has the form of those in dts/, whose comments give the reasons.
 */

#include <ctype.h>
#include <stdarg.h>

#include "../../dts/beaglebone/pins.h"
#include "../../dts/common.h"
#include "dts.h"

/* brcm,function and brcm,pull */
#define PI_INPUT	0
#define PI_ALT0		4
#define PI_PULL_DOWN	1
#define PI_PULL_UP	2

#define BONE_SCLK	"P9_22"
#define BONE_MOSI	"P9_18"

/**
 * struct dts - an overlay that is being written
 * @out: where to
 * @wiring: what of
 * @mainline: for Linux's own Raspberry Pi trees
 * @depth: open nodes
 * @id: one of its pins, which sets its nodes apart from those of another display
 */
struct dts {
	FILE *out;
	const struct ipd_wiring *wiring;
	bool mainline;
	int depth;
	char id[8];
};

static void indent(struct dts *dts)
{
	fprintf(dts->out, "%.*s", dts->depth, "\t\t\t\t");
}

/* One line, which is indented by the braces so far. */
static IPD_PRINTF(2, 3) void put(struct dts *dts, const char *format, ...)
{
	va_list args;

	dts->depth -= *format == '}';
	if (*format == '\n')
		fputc(*format++, dts->out);
	indent(dts);
	va_start(args, format);
	vfprintf(dts->out, format, args);
	va_end(args);
	fputc('\n', dts->out);
	dts->depth += format[strlen(format) - 1] == '{';
}

/* Users' text: all that could mean something to dtc, or to cpp before it, is escaped. */
static void put_string(struct dts *dts, const char *property, const char *text)
{
	if (!*text)
		return;

	indent(dts);
	fprintf(dts->out, "%s = \"", property);
	for (; *text; text++) {
		if (isalnum((u8)*text) || strchr(" -_.,", *text))
			fputc(*text, dts->out);
		else
			fprintf(dts->out, "\\%03o", (u8)*text);
	}
	fputs("\";\n", dts->out);
}

static void put_number(struct dts *dts, const char *property, enum ipd_key key)
{
	if (dts->wiring->key_lines[key])
		put(dts, "%s = <%u>;", property, dts->wiring->numbers[key]);
}

static void put_disabled(struct dts *dts)
{
	put(dts, "status = \"disabled\";");
	put(dts, "};");
}

static bool is_pi(const struct dts *dts)
{
	return dts->wiring->board == IPD_BOARD_RASPBERRYPI;
}

/* Everything rests deasserted, but for VB: asserted is dark. */
bool dts_pulls_up(const struct ipd_wiring *wiring, const struct ipd_pin *pin)
{
	return ipd_wiring_active_low(wiring, pin->signal) != (pin->signal == IPD_SIGNAL_VB);
}

static bool has_pull(const struct ipd_wiring *wiring, bool up)
{
	unsigned int i;

	for (i = 0; i < wiring->pin_count; i++)
		if (dts_pulls_up(wiring, &wiring->pins[i]) == up)
			return true;

	return false;
}

static void put_pi_group(struct dts *dts, bool up)
{
	const struct ipd_wiring *wiring = dts->wiring;
	const char *name = up ? "up" : "down", *separator = "";
	unsigned int i;

	if (!has_pull(wiring, up))
		return;

	put(dts, "ipd_%s: ipd-%s-%s-pins {", name, dts->id, name);
	indent(dts);
	fputs("brcm,pins = <", dts->out);
	for (i = 0; i < wiring->pin_count; i++) {
		if (dts_pulls_up(wiring, &wiring->pins[i]) == up) {
			fprintf(dts->out, "%s%u", separator, wiring->pins[i].header.line);
			separator = " ";
		}
	}
	fputs(">;\n", dts->out);
	put(dts, "brcm,function = <%d>;", PI_INPUT);
	put(dts, "brcm,pull = <%d>;", up ? PI_PULL_UP : PI_PULL_DOWN);
	put(dts, "};");
}

static void put_pi_pins(struct dts *dts)
{
	bool serial = dts->wiring->model->serial;
	int i;

	for (i = 0; serial && !dts->mainline && i < 2; i++) {
		put(dts, "\n&spidev%d {", i);
		put_disabled(dts);
	}

	put(dts, "\n&gpio {");
	put_pi_group(dts, true);
	put_pi_group(dts, false);
	if (serial && dts->mainline) {
		put(dts, "ipd_spi: ipd-spi-pins {");
		put(dts, "brcm,pins = <10 11>;");
		put(dts, "brcm,function = <%d>;", PI_ALT0);
		put(dts, "};");
	}
	put(dts, "};");
}

/* One pad to a node suits both values of #pinctrl-cells. */
static void put_bone_pad(struct dts *dts, const struct ipd_header_pin *pin, unsigned int value)
{
	put(dts, "\n&am33xx_pinmux {");
	put(dts, "ipd_%s: ipd-p%c-%s-pin {", pin->name, pin->name[1], pin->name + strlen("P8_"));
	put(dts, "pinctrl-single,pins = <0x%03x 0x%02x 0>;", pin->pad, value);
	put(dts, "};");
	put(dts, "};");
	put(dts, "&ocp {");
	put(dts, "%s_pinmux {", pin->name);
	put_disabled(dts);
	put(dts, "};");
}

static void put_bone_pins(struct dts *dts)
{
	static const char * const spi_pins[] = { BONE_SCLK, BONE_MOSI };
	const struct ipd_wiring *wiring = dts->wiring;
	struct ipd_header_pin pin;
	unsigned int i;

	put(dts, "\n&ocp {");
	put(dts, "cape-universal {");
	put_disabled(dts);
	put(dts, "};");

	for (i = 0; i < wiring->pin_count; i++)
		put_bone_pad(dts, &wiring->pins[i].header,
			     dts_pulls_up(wiring, &wiring->pins[i]) ? PAD_GPIO_PULL_UP :
								      PAD_GPIO_PULL_DOWN);

	for (i = 0; wiring->model->serial && i < ARRAY_SIZE(spi_pins); i++)
		if (!ipd_board_find_pin(IPD_BOARD_BEAGLEBONE, spi_pins[i], &pin))
			put_bone_pad(dts, &pin, PAD_SPI);
}

static void put_pinctrl(struct dts *dts)
{
	const struct ipd_wiring *wiring = dts->wiring;
	const char *separator = "";
	unsigned int i;
	int up;

	put(dts, "pinctrl-names = \"default\";");
	indent(dts);
	fputs("pinctrl-0 = <", dts->out);
	/* The strobes come to rest first. */
	for (up = 1; up >= 0; up--) {
		for (i = 0; i < wiring->pin_count; i++) {
			if (dts_pulls_up(wiring, &wiring->pins[i]) != up)
				continue;
			fprintf(dts->out, "%s&ipd_%s", separator,
				!is_pi(dts) ? wiring->pins[i].header.name : up ? "up" : "down");
			separator = " ";
			if (is_pi(dts))
				break;
		}
	}
	fputs(">;\n", dts->out);
}

static void put_gpios(struct dts *dts, enum ipd_signal signal)
{
	const struct ipd_wiring *wiring = dts->wiring;
	unsigned int i, count = wiring->counts[signal];
	int flags = ipd_wiring_active_low(wiring, signal) ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;

	if (count)
		put(dts, "%s =", ipd_signals[signal].property);

	for (i = 0; i < count; i++) {
		const struct ipd_header_pin *pin = &ipd_wiring_pin(wiring, signal, i)->header;
		char end = i + 1 < count ? ',' : ';';

		if (is_pi(dts))
			put(dts, "\t<&gpio %u %d>%c", pin->line, flags, end);
		else
			put(dts, "\t<&gpio%u %u %d>%c\t/* %s */", pin->bank, pin->line, flags, end,
			    pin->name);
	}
}

static void put_display(struct dts *dts)
{
	const struct ipd_wiring *wiring = dts->wiring;
	unsigned int i;

	put(dts, "compatible = \"siemens,%s\";", wiring->model->name);
	put_string(dts, "label", wiring->label);
	put(dts, "display-width-chars = <%u>;", wiring->width);
	put(dts, "display-height-chars = <%u>;", wiring->height);
	if (wiring->order_count) {
		indent(dts);
		fputs("siemens,module-order = <", dts->out);
		for (i = 0; i < wiring->order_count; i++)
			fprintf(dts->out, "%s%u", i ? " " : "", wiring->order[i]);
		fputs(">;\n", dts->out);
	}

	put_pinctrl(dts);
	for (i = 0; i < IPD_SIGNALS; i++)
		put_gpios(dts, i);
}

static void put_parallel(struct dts *dts)
{
	put(dts, "\n&{/} {");
	put(dts, "ipd-display-%s {", dts->id);
	put_display(dts);
	put(dts, "};");
	put(dts, "};");
}

static void put_vcol(struct dts *dts)
{
	put(dts, "\n&{/} {");
	put(dts, "ipd_vcol: regulator-ipd-vcol {");
	put(dts, "compatible = \"regulator-fixed\";");
	put(dts, "regulator-name = \"ipd-vcol\";");
	put_number(dts, "regulator-min-microvolt", IPD_KEY_VCOL);
	put_number(dts, "regulator-max-microvolt", IPD_KEY_VCOL);
	put(dts, "};");
	put(dts, "};");
}

static void open_spi(struct dts *dts)
{
	int i;

	put(dts, "\n&%s {", is_pi(dts) && dts->mainline ? "spi" : "spi0");
	put(dts, "#address-cells = <1>;");
	put(dts, "#size-cells = <0>;");
	put(dts, "status = \"okay\";");
	if (is_pi(dts) && !dts->mainline)
		return;

	put(dts, "pinctrl-names = \"default\";");
	if (is_pi(dts)) {
		put(dts, "pinctrl-0 = <&ipd_spi>;");
		put(dts, "cs-gpios = <&gpio 8 %d>;", GPIO_ACTIVE_LOW);
		return;
	}

	put(dts, "pinctrl-0 = <&ipd_" BONE_SCLK " &ipd_" BONE_MOSI ">;");
	for (i = 0; i < 2; i++) {
		put(dts, "\nchannel@%d {", i);
		put(dts, "reg = <%d>;", i);
		put_disabled(dts);
	}
}

static void put_serial(struct dts *dts)
{
	const struct ipd_wiring *wiring = dts->wiring;

	if (wiring->key_lines[IPD_KEY_VCOL])
		put_vcol(dts);

	open_spi(dts);
	put(dts, "\ndisplay@0 {");
	put_display(dts);
	put(dts, "reg = <0>;");
	put(dts, "spi-max-frequency = <%u>;", wiring->numbers[IPD_KEY_SPI_HZ] ?: SERIAL_CLOCK_HZ);
	put_number(dts, "refresh-rate-hz", IPD_KEY_REFRESH_HZ);
	put_number(dts, "rotation", IPD_KEY_ROTATION);
	put_number(dts, "siemens,socket-thermal-resistance", IPD_KEY_SOCKET);
	put_string(dts, "siemens,thermal-zone", wiring->thermal_zone);
	if (wiring->key_lines[IPD_KEY_VCOL])
		put(dts, "vcol-supply = <&ipd_vcol>;");
	put(dts, "};");
	put(dts, "};");
}

static void put_head(struct dts *dts)
{
	put(dts, "/*\n * Written by \"ipdctl overlay\". If this file is my-display.dts:\n *");
	put(dts, " *\tdtc -q -I dts -O dtb -o my-display.dtbo my-display.dts");
	put(dts, " *\tsudo cp my-display.dtbo %s\n *",
	    is_pi(dts) ? "/boot/firmware/overlays/" : "/lib/firmware/");
	put(dts, " * Then add this line to %s, and reboot:\n *",
	    is_pi(dts) ? "/boot/firmware/config.txt" : "/boot/uEnv.txt");
	put(dts, " *\t%s\n */", is_pi(dts) ? "dtoverlay=my-display" :
	    "uboot_overlay_addr4=/lib/firmware/my-display.dtbo");

	put(dts, "\n/dts-v1/;\n/plugin/;");
	put(dts, "\n/ {");
	put(dts, "compatible = %s;",
	    is_pi(dts) ? "\"brcm,bcm2835\"" : "\"ti,beaglebone\", \"ti,beaglebone-black\"");
	put(dts, "};");
}

void dts_write(FILE *out, const struct ipd_wiring *wiring, bool mainline)
{
	const char *name = ipd_wiring_pin(wiring, wiring->model->serial ? IPD_SIGNAL_COLUMNS :
						  IPD_SIGNAL_WR, 0)->header.name;
	struct dts dts = { .out = out, .wiring = wiring, .mainline = mainline };
	unsigned int i;

	for (i = 0; name[i]; i++)
		dts.id[i] = name[i] == '_' ? '-' : tolower((u8)name[i]);

	put_head(&dts);
	(is_pi(&dts) ? put_pi_pins : put_bone_pins)(&dts);
	(wiring->model->serial ? put_serial : put_parallel)(&dts);
}
