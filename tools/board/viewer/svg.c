// SPDX-License-Identifier: GPL-2.0
/* Drawing displays as an SVG image: packages side by side on a dark board. */

#include <stdio.h>
#include <sys/param.h>

#include "svg.h"

#define PACKAGE_CHARACTERS	4

/* In pixels. */
#define DOT_PITCH		10
#define DOT_RADIUS		4
#define CELL_WIDTH		70
#define CELL_HEIGHT		116
#define MARGIN			32
#define CAPTION_HEIGHT		24

static const char definitions[] =
	"<defs>\n"
	"<linearGradient id=\"glass\" x2=\"0\" y2=\"1\">\n"
	"<stop stop-color=\"#1d1d21\"/><stop offset=\".4\" stop-color=\"#09090b\"/>\n"
	"</linearGradient>\n"
	"<filter id=\"glow\" filterUnits=\"userSpaceOnUse\" x=\"0\" y=\"0\">\n"
	"<feGaussianBlur in=\"SourceGraphic\" stdDeviation=\"9\" result=\"far\"/>\n"
	"<feGaussianBlur in=\"SourceGraphic\" stdDeviation=\"2\" result=\"near\"/>\n"
	"<feMerge><feMergeNode in=\"far\"/><feMergeNode in=\"near\"/>\n"
	"<feMergeNode in=\"SourceGraphic\"/></feMerge></filter>\n"
	"</defs>\n";

static void print_text(const char *text)
{
	for (; *text; text++) {
		if (*text == '<' || *text == '>' || *text == '&')
			printf("&#%d;", *text);
		else
			putchar(*text);
	}
}

static void print_packages(const struct picture *picture)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x += PACKAGE_CHARACTERS)
			printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" %s/>\n",
			       x * CELL_WIDTH + 1, y * CELL_HEIGHT + 1,
			       PACKAGE_CHARACTERS * CELL_WIDTH - 2, CELL_HEIGHT - 2,
			       "fill=\"url(#glass)\" stroke=\"#4b4b52\"");
}

/* The middle of dot @n along one axis, with each character in the middle of its cell. */
static int centre(int n, int dots, int cell)
{
	return n / dots * cell + (cell - (dots - 1) * DOT_PITCH) / 2 + n % dots * DOT_PITCH;
}

static void print_lit_dots(const struct picture *picture)
{
	for (int y = 0; y < picture->height * DOT_ROWS; y++)
		for (int x = 0; x < picture->width * DOT_COLUMNS; x++)
			if (picture_dot(picture, x, y))
				printf("<circle cx=\"%d\" cy=\"%d\" r=\"%d\" opacity=\"%.2g\"/>\n",
				       centre(x, DOT_COLUMNS, CELL_WIDTH),
				       centre(y, DOT_ROWS, CELL_HEIGHT), DOT_RADIUS,
				       picture_dot(picture, x, y));
}

/* A line of no length with round ends is a dot, in fewer bytes than a circle. */
static void print_all_dots(const struct picture *picture)
{
	printf("<path opacity=\".11\" stroke=\"currentColor\" stroke-linecap=\"round\"");
	printf(" stroke-width=\"%d\" d=\"", 2 * DOT_RADIUS - 1);
	for (int y = 0; y < picture->height * DOT_ROWS; y++) {
		putchar('\n');
		for (int x = 0; x < picture->width * DOT_COLUMNS; x++)
			printf("M%d %dh0", centre(x, DOT_COLUMNS, CELL_WIDTH),
			       centre(y, DOT_ROWS, CELL_HEIGHT));
	}
	puts("\"/>");
}

static void print_caption(const struct picture *picture)
{
	printf("<text x=\"4\" y=\"%d\" fill=\"#e4e4e7\">",
	       picture->height * CELL_HEIGHT + CAPTION_HEIGHT + 4);
	print_text(picture->name);
	printf("<tspan dx=\"14\" fill=\"#8e8e98\">%s</tspan></text>\n", picture->model);
}

static void print_display(const struct picture *picture, int x)
{
	printf("<g transform=\"translate(%d %d)\" color=\"#%02x%02x%02x\">\n", x, MARGIN,
	       picture->colour.red, picture->colour.green, picture->colour.blue);
	print_packages(picture);
	print_all_dots(picture);
	puts("<g fill=\"currentColor\" filter=\"url(#glow)\">");
	print_lit_dots(picture);
	puts("</g>");
	print_caption(picture);
	puts("</g>");
}

void svg_print(const struct picture *pictures, int count)
{
	int width = MARGIN, height = 0, x = MARGIN;

	for (int i = 0; i < count; i++) {
		width += pictures[i].width * CELL_WIDTH + MARGIN;
		height = MAX(height, pictures[i].height * CELL_HEIGHT);
	}
	height += 2 * MARGIN + CAPTION_HEIGHT;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"",
	       width, height);
	printf(" viewBox=\"0 0 %d %d\" font-family=\"monospace\" font-size=\"16\">\n",
	       width, height);
	fputs(definitions, stdout);
	puts("<rect width=\"100%\" height=\"100%\" rx=\"14\" fill=\"#202125\"/>");
	for (int i = 0; i < count; i++) {
		print_display(&pictures[i], x);
		x += pictures[i].width * CELL_WIDTH + MARGIN;
	}
	puts("</svg>");
}
