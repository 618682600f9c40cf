// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/ipdN: copy in, check, and only then take the lock. */

#include <linux/err.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/sort.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "display.h"

#define UNICODE_LAST		0x10ffff
#define UNICODE_SURROGATE_FIRST	0xd800
#define UNICODE_SURROGATE_LAST	0xdfff

static bool ipd_rows_valid(const u8 *rows, size_t count)
{
	while (count--)
		if (*rows++ & ~IPD_GLYPH_ROW_MASK)
			return false;

	return true;
}

static int ipd_get_buffer(const void __user *arg, size_t size, void __user **data)
{
	struct ipd_buffer buffer;

	if (copy_from_user(&buffer, arg, sizeof(buffer)))
		return -EFAULT;
	if (buffer.size != size || buffer.reserved)
		return -EINVAL;

	*data = u64_to_user_ptr(buffer.data);

	return 0;
}

/* Copies out the cells in view, or their dots. */
static int ipd_ioctl_get_view(struct ipd_display *display, void __user *arg, bool dots)
{
	size_t size = ipd_num_cells(display) * (dots ? IPD_GLYPH_ROWS : sizeof(u32));
	struct ipd_view view;
	void __user *data;
	void *copy;
	int ret;

	ret = ipd_get_buffer(arg, size, &data);
	if (ret)
		return ret;

	copy = kzalloc(size, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	ret = ipd_lock(display);
	if (!ret) {
		ipd_get_view(display, &view);
		if (dots)
			display->backend->ops->get_dots(display->backend, &view, copy);
		else
			memcpy(copy, view.cells, size);
		ipd_unlock(display);

		if (copy_to_user(data, copy, size))
			ret = -EFAULT;
	}
	kfree(copy);

	return ret;
}

static int ipd_ioctl_set_frame(struct ipd_display *display, void __user *arg)
{
	size_t size = ipd_num_cells(display) * IPD_GLYPH_ROWS;
	void __user *data;
	u8 *frame;
	int ret;

	ret = ipd_get_buffer(arg, size, &data);
	if (ret)
		return ret;

	frame = memdup_user(data, size);
	if (IS_ERR(frame))
		return PTR_ERR(frame);

	ret = ipd_rows_valid(frame, size) ? ipd_lock(display) : -EINVAL;
	if (!ret) {
		ret = ipd_set_frame(display, frame);
		ipd_unlock(display);
	}
	if (ret)
		kfree(frame);

	return ret;
}

static int ipd_glyph_cmp(const void *a, const void *b)
{
	const struct ipd_glyph *x = a, *y = b;

	return (x->code > y->code) - (x->code < y->code);
}

static bool ipd_sorted_glyphs_valid(const struct ipd_glyph *glyphs, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		u32 code = glyphs[i].code;

		if (code > UNICODE_LAST ||
		    (code >= UNICODE_SURROGATE_FIRST && code <= UNICODE_SURROGATE_LAST) ||
		    (i && code == glyphs[i - 1].code) || glyphs[i].reserved ||
		    !ipd_rows_valid(glyphs[i].rows, IPD_GLYPH_ROWS))
			return false;
	}

	return true;
}

static int ipd_ioctl_set_glyphs(struct ipd_display *display, void __user *arg)
{
	struct ipd_glyphs request;
	struct ipd_glyph *glyphs;
	int ret;

	if (copy_from_user(&request, arg, sizeof(request)))
		return -EFAULT;
	if (request.flags & ~IPD_GLYPHS_REPLACE)
		return -EINVAL;
	if (request.count > IPD_MAX_GLYPHS)
		return -ENOSPC;

	glyphs = vmemdup_user(u64_to_user_ptr(request.glyphs), request.count * sizeof(*glyphs));
	if (IS_ERR(glyphs))
		return PTR_ERR(glyphs);

	sort(glyphs, request.count, sizeof(*glyphs), ipd_glyph_cmp, NULL);
	ret = ipd_sorted_glyphs_valid(glyphs, request.count) ? ipd_lock(display) : -EINVAL;
	if (!ret) {
		ret = display->backend->ops->set_glyphs(display->backend, glyphs, request.count,
							request.flags & IPD_GLYPHS_REPLACE) ?:
		      ipd_refresh(display);
		ipd_unlock(display);
	}
	kvfree(glyphs);

	return ret;
}

static int ipd_ioctl_check(const struct ipd_display *display, fmode_t mode, fmode_t needed,
			   u32 caps)
{
	if (!(mode & needed))
		return -EBADF;

	return caps & ~display->info.caps ? -EOPNOTSUPP : 0;
}

long ipd_ioctl(struct ipd_display *display, fmode_t mode, unsigned int cmd, void __user *arg)
{
	if (!READ_ONCE(display->backend))
		return -ENODEV;

	switch (cmd) {
	case IPD_IOC_GET_INFO:
		return copy_to_user(arg, &display->info, sizeof(display->info)) ? -EFAULT : 0;
	case IPD_IOC_GET_CELLS:
		return ipd_ioctl_check(display, mode, FMODE_READ, 0) ?:
		       ipd_ioctl_get_view(display, arg, false);
	case IPD_IOC_GET_FRAME:
		return ipd_ioctl_check(display, mode, FMODE_READ, IPD_CAP_DOTS) ?:
		       ipd_ioctl_get_view(display, arg, true);
	case IPD_IOC_SET_FRAME:
		return ipd_ioctl_check(display, mode, FMODE_WRITE, IPD_CAP_DOTS) ?:
		       ipd_ioctl_set_frame(display, arg);
	case IPD_IOC_SET_GLYPHS:
		return ipd_ioctl_check(display, mode, FMODE_WRITE, IPD_CAP_DOTS) ?:
		       ipd_ioctl_set_glyphs(display, arg);
	default:
		return -ENOTTY;
	}
}
