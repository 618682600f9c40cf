/* SPDX-License-Identifier: GPL-2.0 */
/* One JSON value, on one line of standard output. @key is NULL except in an object. */
#ifndef IPDCTL_JSON_H
#define IPDCTL_JSON_H

#include "../libipd/util.h"

/* @bracket is '{' or '[', and then its partner. */
void json_open(const char *key, char bracket);
void json_close(char bracket);

void json_text(const char *key, const char *text, size_t len);
void json_string(const char *key, const char *text);
/* A string of the characters in @count cells. */
void json_cells(const char *key, const u32 *cells, size_t count);
void json_number(const char *key, double number);
void json_bool(const char *key, bool value);

#endif /* IPDCTL_JSON_H */
