// SPDX-License-Identifier: GPL-2.0
/* Numbers as people type them. strtod() would follow the locale, and take "nan" and "0x1p3". */

#include <ctype.h>
#include <strings.h>

#include "util.h"

bool ipd_parse_uint(const char *text, unsigned int high, unsigned int *value)
{
	u64 number = 0;

	do {
		if (!isdigit((u8)*text))
			return false;
		number = number * 10 + (*text - '0');
		if (number > high)
			return false;
	} while (*++text);
	*value = number;

	return true;
}

bool ipd_parse_real(const char *text, const char *unit, double low, double high, double *value)
{
	double sign = *text == '-' ? -1 : 1, digits = 0, scale = 1;
	bool point = false, any = false;

	if (*text == '-' || *text == '+')
		text++;

	for (; isdigit((u8)*text) || (*text == '.' && !point); text++) {
		if (*text == '.') {
			point = true;
			continue;
		}
		digits = digits * 10 + (*text - '0');
		scale *= point ? 10 : 1;
		any = true;
	}
	text += strspn(text, " ");
	*value = sign * digits / scale;

	return any && (!*text || !strcasecmp(text, unit)) && *value >= low && *value <= high;
}
