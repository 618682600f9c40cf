// SPDX-License-Identifier: GPL-2.0
/* Text as editors save it, to UTF-8. */

#include "recode.h"

#define BYTE_ORDER_MARK		0xfeff
#define DOS_END_OF_FILE		0x1a

/* Without a mark, the wide encodings give themselves away by the zeros of a Latin letter. */
static const char *ipd_guess_encoding(const u8 *start, size_t len)
{
	bool little, big;

	if (len < 2)
		return NULL;

	little = (start[0] == 0xff && start[1] == 0xfe) || (start[0] && !start[1]);
	big = (start[0] == 0xfe && start[1] == 0xff) || (!start[0] && start[1]);

	if (len >= 4 && little && !start[2] && !start[3])
		return "UTF-32LE";
	if (len >= 4 && !start[0] && !start[1] && start[3])
		return "UTF-32BE";

	return little ? "UTF-16LE" : big ? "UTF-16BE" : NULL;
}

/* A stream's first line may be two bytes long, and must not wait for a third. */
static bool ipd_can_guess(const u8 *start, size_t len)
{
	if (len == 1)
		return *start == '\n';

	return len >= 4 || (len && !ipd_guess_encoding(start, len) && start[0]);
}

static int ipd_recoder_start(struct ipd_recoder *recoder)
{
	iconv_t converter;

	if (!recoder->encoding)
		recoder->encoding = ipd_guess_encoding((u8 *)recoder->held, recoder->held_len);
	recoder->started = true;
	if (!recoder->encoding)
		return 0;

	converter = iconv_open("UTF-8", recoder->encoding);
	if (converter == (iconv_t)-1)
		return ipd_fail(-EINVAL,
				"%s: cannot convert from \"%s\"; \"iconv -l\" lists what can be",
				recoder->name, recoder->encoding);
	recoder->iconv = converter;

	return 0;
}

static int ipd_recode_codes(struct ipd_recoder *recoder, const u32 *codes, int count, FILE *out)
{
	u8 bytes[IPD_UTF8_MAX];

	while (count-- > 0) {
		u32 code = *codes++;
		bool after_return = recoder->after_return;

		if (!code)
			return ipd_fail(-EILSEQ,
					"%s: has a NUL, so it is not text, or in an encoding that must be named",
					recoder->name);

		recoder->growth += ipd_encode(code, bytes);
		recoder->after_return = code == '\r';
		if (code == BYTE_ORDER_MARK || code == DOS_END_OF_FILE ||
		    (code == '\n' && after_return))
			continue;
		fwrite(bytes, 1, ipd_encode(recoder->after_return ? '\n' : code, bytes), out);
	}

	return 0;
}

static int ipd_recode_bytes(struct ipd_recoder *recoder, const char *bytes, size_t len, FILE *out)
{
	u32 codes[IPD_UTF8_MAX];
	int count, ret = 0;

	recoder->growth -= len;
	while (len-- && !ret) {
		count = ipd_decode(&recoder->decoder, *bytes++, false, codes);
		ret = ipd_recode_codes(recoder, codes, count, out);
	}

	return ret;
}

/* Converts what is held, but for an unfinished character at its end. */
static int ipd_recode_held(struct ipd_recoder *recoder, FILE *out)
{
	char *in = recoder->held, utf8[256];
	int err, ret;

	if (!recoder->iconv) {
		ret = ipd_recode_bytes(recoder, in, recoder->held_len, out);
		recoder->held_len = 0;
		return ret;
	}

	do {
		size_t room = sizeof(utf8);
		char *end = utf8;

		err = iconv(recoder->iconv, &in, &recoder->held_len, &end, &room) == (size_t)-1 ?
		      errno : 0;
		ret = ipd_recode_bytes(recoder, utf8, end - utf8, out);
	} while (err == E2BIG && !ret);
	memmove(recoder->held, in, recoder->held_len);

	if (err == EILSEQ)
		return ipd_fail(-EILSEQ, "%s: is not valid %s", recoder->name, recoder->encoding);

	return ret;
}

static int ipd_recode_to(struct ipd_recoder *recoder, const char *bytes, size_t len, bool last,
			 FILE *out)
{
	u32 codes[IPD_UTF8_MAX];
	int ret;

	do {
		size_t take = min(len, sizeof(recoder->held) - recoder->held_len);

		memcpy(recoder->held + recoder->held_len, bytes, take);
		recoder->held_len += take;
		bytes += take;
		len -= take;

		if (!recoder->started && !last &&
		    !ipd_can_guess((u8 *)recoder->held, recoder->held_len))
			return 0;
		ret = (recoder->started ? 0 : ipd_recoder_start(recoder)) ?:
		      ipd_recode_held(recoder, out);
	} while (len && !ret);

	if (ret || !last)
		return ret;
	if (recoder->held_len)
		return ipd_fail(-EILSEQ, "%s: ends in the middle of a character of %s",
				recoder->name, recoder->encoding);

	return ipd_recode_codes(recoder, codes, ipd_decode_flush(&recoder->decoder, codes), out);
}

int ipd_recode(struct ipd_recoder *recoder, const char *bytes, size_t len, bool last, char **text)
{
	size_t size;
	FILE *out = open_memstream(text, &size);
	int ret;

	if (!out)
		return ipd_fail_memory();

	ret = ipd_recode_to(recoder, bytes, len, last, out);
	if (fclose(out) && !ret)
		ret = ipd_fail_memory();
	if (ret)
		free(*text);

	return ret ?: (int)size;
}

void ipd_recoder_end(struct ipd_recoder *recoder)
{
	if (recoder->iconv)
		iconv_close(recoder->iconv);
}

int ipd_recode_all(const char *name, const char *encoding, const char *bytes, size_t len,
		   char **text)
{
	struct ipd_recoder recoder = { .name = name, .encoding = encoding };
	int ret = ipd_recode(&recoder, bytes, len, true, text);

	ipd_recoder_end(&recoder);

	return ret;
}
