/* SPDX-License-Identifier: GPL-2.0 */
/* What the two ways to a display, the driver and libgpiod, have in common. */
#ifndef IPD_HANDLE_H
#define IPD_HANDLE_H

#include <limits.h>

#include "util.h"

#define IPD_CLASS	"/sys/class/ipd"

/**
 * struct ipd_ops - a way to a display; see <ipd.h> for those of the same name
 * @close: also frees the handle
 * @write: with @message, as ipd_show(); without, as ipd_write()
 * @get_text: likewise
 * @get_cells: likewise; there is room for all
 * @set: likewise; the name is well formed
 * @get: likewise
 * @wait: until @deadline_ns at most
 * @tick: likewise; optional
 * @selftest: likewise; RD is wired
 * @ioctl: a request of <linux/ipd.h>; only where there are dots
 */
struct ipd_ops {
	void (*close)(struct ipd *ipd);
	int (*write)(struct ipd *ipd, const char *text, size_t len, bool message);
	int (*get_text)(struct ipd *ipd, char **text);
	int (*get_cells)(struct ipd *ipd, u32 *cells);
	int (*set)(struct ipd *ipd, const char *name, const char *value);
	int (*get)(struct ipd *ipd, const char *name, char *value, size_t size);
	int (*wait)(struct ipd *ipd, s64 deadline_ns);
	int (*tick)(struct ipd *ipd, int *timeout_ms);
	int (*selftest)(struct ipd *ipd, char *verdict, size_t size);
	int (*ioctl)(struct ipd *ipd, unsigned long request, void *arg);
};

/* The first member of each way's own structure. */
struct ipd {
	const struct ipd_ops *ops;
	char path[PATH_MAX];
	char model[32];
	char label[256];
	unsigned int width;
	unsigned int height;
	unsigned int max_brightness;
	bool has_dots;
	bool has_readback;
};

/* Opens /sys/class/ipd/ipd@number, which takes no permission. */
int ipd_device_open(struct ipd **ipd, unsigned int number);

/* Explain what both ways refuse alike, and return @err. */
int ipd_fail_write(const struct ipd *ipd, int err);
int ipd_fail_setting(const struct ipd *ipd, const char *name, const char *value, int err);
/* Gives a caller @text, or fails if there is no room for it. */
int ipd_copy_out(char *out, size_t size, const char *text);

#endif /* IPD_HANDLE_H */
