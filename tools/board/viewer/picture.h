/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VIEWER_PICTURE_H
#define VIEWER_PICTURE_H

#define DOT_COLUMNS	5
#define DOT_ROWS	7

struct colour {
	unsigned char red, green, blue;
};

/* What one simulated display shows. */
struct picture {
	const char *path;
	char name[64];		/* its device file, or else its label */
	char model[32];
	struct colour colour;	/* of a dot at full brightness */
	int width, height;	/* in characters */
	float *dots;		/* how bright each looks, 0 to 1 */
};

/* Both exit with a message if the file is not a simulator's picture. */
void picture_open(struct picture *picture, const char *path);
void picture_refresh(struct picture *picture);

static inline float picture_dot(const struct picture *picture, int x, int y)
{
	return picture->dots[y * picture->width * DOT_COLUMNS + x];
}

#endif
