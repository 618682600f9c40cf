// SPDX-License-Identifier: GPL-2.0
/* One JSON value, on one line of standard output. */

#include "ipdctl.h"
#include "json.h"

static unsigned int depth;
static bool after_value;

static void json_put(u32 code, void *unused)
{
	if (code == '"' || code == '\\')
		printf("\\%c", code);
	else if (code == '\n')
		fputs("\\n", stdout);
	else if (code < ' ' || (code > '~' && code < 0xa0))
		printf("\\u%04x", code);
	else
		print_code(stdout, code);
}

static void json_key(const char *key)
{
	if (after_value)
		fputs(", ", stdout);
	if (key)
		printf("\"%s\": ", key);
	after_value = true;
}

void json_open(const char *key, char bracket)
{
	json_key(key);
	putchar(bracket);
	after_value = false;
	depth++;
}

void json_close(char bracket)
{
	putchar(bracket);
	after_value = --depth;
	if (!depth)
		putchar('\n');
}

void json_text(const char *key, const char *text, size_t len)
{
	json_key(key);
	putchar('"');
	decode_text(text, len, json_put, NULL);
	putchar('"');
}

void json_string(const char *key, const char *text)
{
	json_text(key, text, strlen(text));
}

void json_cells(const char *key, const u32 *cells, size_t count)
{
	json_key(key);
	putchar('"');
	while (count--)
		json_put(*cells++ & IPD_CELL_CODE, NULL);
	putchar('"');
}

void json_number(const char *key, double number)
{
	json_key(key);
	printf("%.12g", number);
}

void json_bool(const char *key, bool value)
{
	json_key(key);
	fputs(value ? "true" : "false", stdout);
}
