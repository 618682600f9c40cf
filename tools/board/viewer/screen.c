// SPDX-License-Identifier: GPL-2.0
/*
 * The program's rows are the terminal's scrolling region. In origin mode its cursor
 * addresses count from there too, so its output can pass unchanged.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "screen.h"

#define MIN_PROGRAM_ROWS	12

#define SAVE_CURSOR		"\0337"
#define RESTORE_CURSOR		"\0338"
#define HIDE_CURSOR		"\033[?25l"
#define SHOW_CURSOR		"\033[?25h"
#define ORIGIN_IN_REGION	"\033[?6h"
#define ORIGIN_AT_TOP		"\033[?6l"
#define REGION_FROM_ROW		"\033[%dr"
#define NO_REGION		"\033[r"
#define GO_TO_ROW		"\033[%dH"
#define PLAIN			"\033[m"
#define ERASE_ALL		"\033[2J"
#define ERASE_ROW		"\033[K"

struct winsize screen_resize(struct screen *screen, struct winsize size)
{
	int rows = MAX(size.ws_row - MIN_PROGRAM_ROWS, size.ws_row / 2);

	screen->cleared = false;
	/* With the last column written, erasing the rest of the row would erase that too. */
	panel_fit(screen->panel, size.ws_col - 1, MIN(rows, SCREEN_MAX_PANEL_ROWS));
	size.ws_row -= screen->panel->rows;

	return size;
}

static void follow_output(struct screen *screen, unsigned char byte)
{
	if (byte == '\033') {
		screen->state = IN_ESCAPE;
	} else if (screen->state == IN_ESCAPE && byte == '[') {
		screen->state = IN_CONTROL;
	} else if (screen->state == IN_ESCAPE && byte >= '0') {
		screen->state = IN_TEXT;
		/* A full reset. */
		screen->cleared &= byte != 'c';
	} else if (screen->state == IN_CONTROL && byte >= '@') {
		screen->state = IN_TEXT;
		/* An erase, a change of mode or of screen, or another region. */
		screen->damaged |= !!strchr("Jhlr", byte);
	}

	if (byte >= 0xc0)
		screen->utf8_bytes_due = 1 + (byte >= 0xe0) + (byte >= 0xf0);
	else if (byte >= 0x80 && screen->utf8_bytes_due)
		screen->utf8_bytes_due--;
	else
		screen->utf8_bytes_due = 0;
}

void screen_pass_output(struct screen *screen, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		follow_output(screen, bytes[i]);

	fwrite(bytes, 1, count, stdout);
	fflush(stdout);
}

static char *render_row(const struct panel *panel, int row)
{
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		err(1, "drawing");
	panel_draw_row(panel, row, out);
	if (fclose(out))
		err(1, "drawing");

	return text;
}

/* The line is slow, so only the rows that changed are sent. */
void screen_draw(struct screen *screen)
{
	int rows = screen->panel->rows;
	bool started = false;

	if (screen->state != IN_TEXT || screen->utf8_bytes_due)
		return;

	if (!screen->cleared) {
		printf(ERASE_ALL REGION_FROM_ROW ORIGIN_IN_REGION, rows + 1);
		screen->cleared = true;
		screen->damaged = true;
	}

	for (int row = 0; row < rows; row++) {
		char *text = render_row(screen->panel, row);

		if (screen->damaged || strcmp(text, screen->drawn[row])) {
			if (!started)
				printf(SAVE_CURSOR HIDE_CURSOR PLAIN ORIGIN_AT_TOP REGION_FROM_ROW,
				       rows + 1);
			started = true;
			printf(GO_TO_ROW "%s" ERASE_ROW, row + 1, text);
		}
		free(screen->drawn[row]);
		screen->drawn[row] = text;
	}

	if (started)
		fputs(RESTORE_CURSOR SHOW_CURSOR, stdout);
	screen->damaged = false;
	fflush(stdout);
}

/* Leaving origin mode moves the cursor, and restoring the cursor would restore the mode. */
void screen_release(void)
{
	printf(PLAIN ORIGIN_AT_TOP NO_REGION SHOW_CURSOR GO_TO_ROW "\r\n", 9999);
	fflush(stdout);
}
