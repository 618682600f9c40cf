// SPDX-License-Identifier: GPL-2.0
/* /dev/ipdN. User memory is never touched under the display's lock. */

#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "display.h"

/* Most writes are this short, and need no allocation. */
#define IPD_SHORT_WRITE	128

/**
 * struct ipd_file - one open file
 * @display: its display, kept alive by the reference that the VFS holds on the cdev
 * @writer: its cursor, if it is open for writing
 * @read_lock: guards the snapshot
 * @snapshot: the text as it was when reading began
 * @snapshot_len: its length
 */
struct ipd_file {
	struct ipd_display *display;
	struct ipd_writer writer;
	struct mutex read_lock;	/* taken before the display's */
	char *snapshot;
	size_t snapshot_len;
};

static int ipd_open(struct inode *inode, struct file *file)
{
	struct ipd_display *display = container_of(inode->i_cdev, struct ipd_display, cdev);
	struct ipd_file *f;

	if (!READ_ONCE(display->backend))
		return -ENODEV;

	f = kzalloc(sizeof(*f), GFP_KERNEL_ACCOUNT);
	if (!f)
		return -ENOMEM;

	if ((file->f_mode & FMODE_WRITE) && ipd_writer_init(&f->writer, display)) {
		kfree(f);
		return -ENOMEM;
	}

	f->display = display;
	mutex_init(&f->read_lock);
	file->private_data = f;

	return 0;
}

static int ipd_close(struct inode *inode, struct file *file)
{
	struct ipd_file *f = file->private_data;

	/* There is nobody left to tell of an error. */
	if (ipd_term_pending(&f->writer.term))
		ipd_write(f->display, &f->writer, NULL, 0, true);

	ipd_writer_destroy(&f->writer);
	kvfree(f->snapshot);
	mutex_destroy(&f->read_lock);
	kfree(f);

	return 0;
}

static ssize_t ipd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t len = min_t(size_t, iov_iter_count(from), IPD_MAX_WRITE);
	struct ipd_file *f = iocb->ki_filp->private_data;
	u8 short_buf[IPD_SHORT_WRITE];
	u8 *buf = short_buf;
	int ret = -EFAULT;

	if (len > sizeof(short_buf)) {
		buf = kvmalloc(len, GFP_KERNEL_ACCOUNT);
		if (!buf)
			return -ENOMEM;
	}

	if (copy_from_iter_full(buf, len, from))
		ret = ipd_write(f->display, &f->writer, buf, len, false);

	if (buf != short_buf)
		kvfree(buf);

	return ret ?: (ssize_t)len;
}

static int ipd_take_snapshot(struct ipd_file *f)
{
	const struct ipd_screen *screen = &f->display->screen;
	size_t len = ipd_screen_text(screen, NULL, 0);
	char *text = kvmalloc(len, GFP_KERNEL_ACCOUNT);

	if (!text)
		return -ENOMEM;

	kvfree(f->snapshot);
	f->snapshot = text;
	f->snapshot_len = ipd_screen_text(screen, text, len);

	return 0;
}

/* Reading from offset 0 takes a new snapshot; writing does not move the offset. */
static ssize_t ipd_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct ipd_file *f = file->private_data;
	ssize_t ret;

	if (mutex_lock_killable(&f->read_lock))
		return -EINTR;

	ret = ipd_lock(f->display);
	if (!ret) {
		if (!*pos || !f->snapshot)
			ret = ipd_take_snapshot(f);
		ipd_unlock(f->display);
	}
	if (!ret)
		ret = simple_read_from_buffer(buf, count, pos, f->snapshot, f->snapshot_len);

	mutex_unlock(&f->read_lock);

	return ret;
}

static long ipd_file_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct ipd_file *f = file->private_data;

	return ipd_ioctl(f->display, file->f_mode, cmd, (void __user *)arg);
}

const struct file_operations ipd_fops = {
	.owner = THIS_MODULE,
	.open = ipd_open,
	.release = ipd_close,
	.read = ipd_read,
	.write_iter = ipd_write_iter,
	.llseek = no_seek_end_llseek,
	.unlocked_ioctl = ipd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
