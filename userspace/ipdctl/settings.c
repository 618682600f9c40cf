// SPDX-License-Identifier: GPL-2.0
/* The display's attributes, and ipdctl get. */

#include <ctype.h>

#include "json.h"
#include "settings.h"

static const struct setting settings[] = {
	{ "model", SETTING_TEXT | SETTING_IDENTITY },
	{ "label", SETTING_TEXT | SETTING_IDENTITY },
	{ "width", SETTING_IDENTITY },
	{ "height", SETTING_IDENTITY },
	{ "num_chars", SETTING_IDENTITY },
	{ "message", SETTING_TEXT | SETTING_IDENTITY },
	{ "brightness", 0, "0% to 100%" },
	{ "max_brightness" },
	{ "blink", SETTING_SWITCH, "on or off" },
	{ "highlight", SETTING_TEXT, "off, cursor, blink, blink-cursor or alternate" },
	{ "lamp_test", SETTING_SWITCH, "on or off" },
	{ "scroll_step_ms", 0, "a whole number of milliseconds, or 0 to stop" },
	{ "scroll_count" },
	{ "selftest", SETTING_TEXT },
	{ "repair_interval_ms", 0, "10 to 86400000 milliseconds, or 0 for never" },
	{ "repairs" },
	{ "ambient_temp", 0, "-55000 to 125000 millidegrees C" },
	{ "power_uw" },
	{ "junction_temp" },
};

static bool is_spelling(const char *word, const char *name)
{
	for (; *name; word++, name++)
		if ((*word == '-' ? '_' : tolower((u8)*word)) != *name)
			return false;

	return !*word;
}

const struct setting *find_setting(const struct call *call, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (is_spelling(name, settings[i].name))
			return &settings[i];
	usage_error(call, "unknown setting \"%s\"; \"ipdctl get\" lists them", name);

	return NULL;
}

/* The parallel parts' levels double the light each time. */
static double percent_of_brightness(const struct ipd *ipd, unsigned int level)
{
	if (ipd_has_dots(ipd))
		return 100.0 * level / ipd_max_brightness(ipd);

	return level ? 100 >> (ipd_max_brightness(ipd) - level) : 0;
}

unsigned int brightness_of_percent(const struct ipd *ipd, double percent)
{
	unsigned int level = percent > 0;

	while (level && level < ipd_max_brightness(ipd) &&
	       2 * percent >= percent_of_brightness(ipd, level) +
			      percent_of_brightness(ipd, level + 1))
		level++;

	return level;
}

/* On one line, the rows of a message stand side by side. */
static void print_value(char *value, bool one_line)
{
	while (value) {
		const char *line = strsep(&value, "\n");

		print_text(stdout, line, strlen(line));
		if (value)
			fputs(one_line ? " | " : "\n", stdout);
	}
	putchar('\n');
}

static int report_setting(const struct call *call, const struct setting *setting, bool named)
{
	static char value[VALUE_SIZE];
	int ret = ipd_get(call->ipd, setting->name, value, sizeof(value));

	if (ret)
		return ret;

	if (call->opts[OPT_PERCENT] && !strcmp(setting->name, "brightness")) {
		double percent = percent_of_brightness(call->ipd, atoi(value));

		sprintf(value, "%.0f%%", percent ? max(percent, 1) : 0);
	}

	if (!call->opts[OPT_JSON]) {
		if (named)
			printf("%-19s ", setting->name);
		print_value(value, named);
	} else if (setting->flags & SETTING_TEXT) {
		json_string(setting->name, value);
	} else {
		json_number(setting->name, atoll(value));
	}

	return 0;
}

int report_settings(const struct call *call, unsigned int skip)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		ret = settings[i].flags & skip ? 0 : report_setting(call, &settings[i], true);
		if (ret && ret != -ENOENT)
			return ret;
	}

	return 0;
}

static int run_get(struct call *call)
{
	static char value[VALUE_SIZE];
	int i, ret;

	for (i = 0; i < call->argc; i++)
		if (!find_setting(call, call->argv[i]))
			return EXIT_USAGE;

	/* A setting that this display lacks must not leave half a report. */
	ret = open_display(call);
	for (i = 0; i < call->argc && !ret; i++)
		ret = ipd_get(call->ipd, find_setting(call, call->argv[i])->name, value,
			      sizeof(value));
	if (ret)
		return ret;

	if (call->opts[OPT_JSON])
		json_open(NULL, '{');
	if (!call->argc)
		ret = report_settings(call, 0);
	for (i = 0; i < call->argc && !ret; i++)
		ret = report_setting(call, find_setting(call, call->argv[i]), call->argc > 1);
	if (call->opts[OPT_JSON])
		json_close('}');

	return ret;
}

static const char get_help[] =
	"      --percent        give the brightness in percent\n"
	"\nOne name gives the bare value, and none gives all settings.\n"
	"\nExamples:\n"
	"  ipdctl get\n"
	"  ipdctl get --percent brightness\n"
	"  ipdctl get --json width height\n";

const struct command get_command = {
	.name = "get",
	.synopsis = "[OPTION]... [NAME]...",
	.summary = "Print settings",
	.help = get_help,
	.opts = BIT(OPT_DISPLAY) | BIT(OPT_JSON) | BIT(OPT_PERCENT),
	.max_args = -1,
	.run = run_get,
};
