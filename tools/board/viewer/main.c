// SPDX-License-Identifier: GPL-2.0
/* ipd-view: shows the simulated displays. It runs in the emulated board. */

#include <err.h>
#include <getopt.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "live.h"
#include "panel.h"
#include "svg.h"

#define SIMULATORS	"/sys/kernel/debug/ipd-sim"
#define DEFAULT_COLUMNS	100

static const char usage[] =
	"usage: ipd-view [OPTION]... [[--] COMMAND [ARG]...]\n"
	"\n"
	"Draw the dots that the simulated displays have lit. With a command, go on drawing\n"
	"them at the top of the terminal while it runs underneath.\n"
	"\n"
	"  --svg            as an SVG image\n"
	"  --from DIR       read DIR/*/picture (default: " SIMULATORS ")\n"
	"\n"
	"COLUMNS sets the width, and NO_COLOR leaves out the colours.\n";

static void open_pictures(struct panel *panel, const char *directory)
{
	static glob_t files;
	char pattern[PATH_MAX];

	snprintf(pattern, sizeof(pattern), "%s/*/picture", directory);
	if (glob(pattern, 0, NULL, &files))
		return;

	panel->count = files.gl_pathc;
	panel->pictures = calloc(panel->count, sizeof(*panel->pictures));
	if (!panel->pictures)
		err(1, "%s", directory);
	for (int i = 0; i < panel->count; i++)
		picture_open(&panel->pictures[i], files.gl_pathv[i]);
}

static int terminal_columns(void)
{
	int columns = atoi(getenv("COLUMNS") ?: "");
	struct winsize size = { };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);

	return columns > 0 ? columns : size.ws_col ?: DEFAULT_COLUMNS;
}

static void print_panel(struct panel *panel)
{
	panel_fit(panel, terminal_columns(), INT_MAX);
	for (int row = 0; row < panel->rows; row++) {
		panel_draw_row(panel, row, stdout);
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "from", required_argument, NULL, 'f' },
		{ "help", no_argument, NULL, 'h' },
		{ "svg", no_argument, NULL, 's' },
		{ }
	};
	static struct panel panel;
	const char *directory = SIMULATORS;
	bool svg = false;
	int option;

	while ((option = getopt_long(argc, argv, "+h", options, NULL)) != -1) {
		switch (option) {
		case 'f':
			directory = optarg;
			break;
		case 's':
			svg = true;
			break;
		case 'h':
			fputs(usage, stdout);
			return 0;
		default:
			errx(2, "try --help");
		}
	}
	if (svg && optind < argc)
		errx(2, "--svg takes no command; it writes to standard output");

	setvbuf(stdout, NULL, _IOFBF, 0);
	panel.coloured = !*(getenv("NO_COLOR") ?: "");
	open_pictures(&panel, directory);
	if (optind < argc)
		return live_run(&panel, argv + optind);

	if (!panel.count)
		errx(1, "there is no simulated display in %s", directory);
	if (svg)
		svg_print(panel.pictures, panel.count);
	else
		print_panel(&panel);
	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");

	return 0;
}
