// SPDX-License-Identifier: GPL-2.0
/*
 * A display's state: its text, its settings and its scrolling.
 *
 * Every change is worked out on a copy, shown, and only then kept. So one that
 * is refused, or that the bus fails to carry, leaves the state as it was.
 */

#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "display.h"

/* Returns 0 with the lock held, or -ENODEV after unbind, or -EINTR. */
int ipd_lock(struct ipd_display *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	if (!display->backend) {
		mutex_unlock(&display->lock);
		return -ENODEV;
	}

	return 0;
}

void ipd_unlock(struct ipd_display *display)
{
	mutex_unlock(&display->lock);
}

static void ipd_make_view(struct ipd_display *display, const struct ipd_screen *screen,
			  const u8 *frame, const unsigned int *settings,
			  struct ipd_view *view)
{
	lockdep_assert_held(&display->lock);

	ipd_screen_render(screen, display->cells);
	view->cells = display->cells;
	view->user_glyphs = &screen->user_glyphs;
	view->frame = frame;
	view->settings = (struct ipd_settings) {
		.brightness = screen->off ? 0 : settings[IPD_SETTING_BRIGHTNESS],
		.highlight = settings[IPD_SETTING_HIGHLIGHT],
		.blink = settings[IPD_SETTING_BLINK],
		.lamp_test = settings[IPD_SETTING_LAMP_TEST],
	};
}

void ipd_get_view(struct ipd_display *display, struct ipd_view *view)
{
	ipd_make_view(display, &display->screen, display->frame, display->settings, view);
}

static int ipd_show(struct ipd_display *display, const struct ipd_screen *screen,
		    const u8 *frame, const unsigned int *settings)
{
	struct ipd_view view;

	if (display->suspended)
		return 0;

	ipd_make_view(display, screen, frame, settings, &view);

	return display->backend->ops->show(display->backend, &view);
}

int ipd_refresh(struct ipd_display *display)
{
	return ipd_show(display, &display->screen, display->frame, display->settings);
}

/* Text that nobody can see stands still, and costs no wake-up. */
static bool ipd_scrolling(const struct ipd_display *display)
{
	return display->scroll_step_ms && ipd_screen_scrolls(&display->screen) &&
	       display->settings[IPD_SETTING_BRIGHTNESS] && !display->screen.off &&
	       !display->settings[IPD_SETTING_LAMP_TEST] && !display->suspended;
}

static unsigned long ipd_scroll_step_jiffies(const struct ipd_display *display)
{
	return msecs_to_jiffies(max(display->scroll_step_ms, IPD_MIN_SCROLL_STEP_MS));
}

/*
 * Brings the timer and scroll_count into line with the state. The deadline
 * outlives a pause, or an LED trigger that flashes the display faster than it
 * steps would stop the text for good.
 */
static void ipd_scroll_update(struct ipd_display *display, bool restart)
{
	unsigned int passes = ipd_screen_passes(&display->screen);
	unsigned long now = jiffies, left;

	if (restart)
		display->scroll_due = now + ipd_scroll_step_jiffies(display);

	if (ipd_scrolling(display)) {
		left = display->scroll_due - now;
		if (left > ipd_scroll_step_jiffies(display)) {
			display->scroll_due = now;
			left = 0;
		}
		mod_delayed_work(system_freezable_power_efficient_wq, &display->scroll_work, left);
	} else if (delayed_work_pending(&display->scroll_work)) {
		cancel_delayed_work(&display->scroll_work);
	}

	if (passes != display->scroll_count) {
		WRITE_ONCE(display->scroll_count, passes);
		sysfs_notify(&display->dev.kobj, NULL, "scroll_count");
	}
}

static void ipd_scroll_work(struct work_struct *work)
{
	struct ipd_display *display = container_of(work, struct ipd_display, scroll_work.work);

	if (ipd_lock(display))
		return;

	/* While this waited for the lock, a new text may have moved the deadline. */
	if (ipd_scrolling(display) && time_after_eq(jiffies, display->scroll_due)) {
		ipd_screen_step(&display->screen);
		/* The back end logs a failure, and the next step tries again. */
		ipd_refresh(display);
		ipd_scroll_update(display, true);
	}

	ipd_unlock(display);
}

void ipd_set_scroll_step(struct ipd_display *display, unsigned int step_ms)
{
	lockdep_assert_held(&display->lock);

	WRITE_ONCE(display->scroll_step_ms, step_ms);
	ipd_scroll_update(display, true);
}

unsigned int ipd_get_setting(const struct ipd_display *display, enum ipd_setting which)
{
	return READ_ONCE(display->settings[which]);
}

int ipd_set_setting(struct ipd_display *display, enum ipd_setting which, unsigned int value)
{
	unsigned int settings[IPD_SETTINGS];
	int ret = ipd_lock(display);

	if (ret)
		return ret;

	memcpy(settings, display->settings, sizeof(settings));
	settings[which] = value;
	ret = ipd_show(display, &display->screen, display->frame, settings);
	if (!ret) {
		WRITE_ONCE(display->settings[which], value);
		ipd_scroll_update(display, false);
	}
	ipd_unlock(display);

	return ret;
}

/* On success the display owns @frame, which comes from kmalloc() or is NULL. */
static int ipd_set_content(struct ipd_display *display, const struct ipd_screen *screen,
			   u8 *frame, bool restart)
{
	int ret = ipd_show(display, screen, frame, display->settings);

	if (ret)
		return ret;

	display->screen = *screen;
	kfree(display->frame);
	display->frame = frame;
	ipd_scroll_update(display, restart);

	return 0;
}

int ipd_set_frame(struct ipd_display *display, u8 *frame)
{
	struct ipd_screen empty = display->screen;

	ipd_screen_clear(&empty);

	return ipd_set_content(display, &empty, frame, false);
}

static int ipd_write_locked(struct ipd_display *display, struct ipd_writer *writer,
			    const u8 *buf, size_t len, bool last)
{
	struct ipd_term term = writer->term;
	u32 *spare = display->screen.cells;
	struct ipd_screen draft;
	int ret;

	if (!len && !(last && ipd_term_pending(&term)))
		return 0;

	draft.cells = writer->draft;
	ret = ipd_term_write(&term, &draft, &display->screen, buf, len, last);
	if (ret < 0) {
		/* The refusal may include a character that an earlier write began. */
		writer->term = term;
		return ret;
	}

	ret = ipd_set_content(display, &draft, NULL, ret);
	if (ret)
		return ret;

	writer->term = term;
	writer->draft = spare;

	return 0;
}

/* Takes all of @buf or none. @last: the writer closes afterwards. */
int ipd_write(struct ipd_display *display, struct ipd_writer *writer, const u8 *buf, size_t len,
	      bool last)
{
	int ret = ipd_lock(display);

	if (ret)
		return ret;

	ret = ipd_write_locked(display, writer, buf, len, last);
	ipd_unlock(display);

	return ret;
}

static u32 *ipd_alloc_lines(const struct ipd_display *display)
{
	return kvmalloc_array(display->info.height * IPD_MAX_LINE, sizeof(u32),
			      GFP_KERNEL_ACCOUNT);
}

int ipd_writer_init(struct ipd_writer *writer, const struct ipd_display *display)
{
	*writer = (struct ipd_writer) { .draft = ipd_alloc_lines(display) };

	return writer->draft ? 0 : -ENOMEM;
}

void ipd_writer_destroy(struct ipd_writer *writer)
{
	kvfree(writer->draft);
}

/**
 * ipd_suspend() - stop calling a back end, for suspend or shutdown
 * @backend: a registered back end, which then darkens the display itself
 */
void ipd_suspend(struct ipd_backend *backend)
{
	struct ipd_display *display = backend->display;

	mutex_lock(&display->lock);
	display->suspended = true;
	ipd_scroll_update(display, false);
	mutex_unlock(&display->lock);
}
EXPORT_SYMBOL_GPL(ipd_suspend);

/**
 * ipd_resume() - show the text again
 * @backend: a registered back end that is ready for it
 *
 * Return: 0 or the back end's error.
 */
int ipd_resume(struct ipd_backend *backend)
{
	struct ipd_display *display = backend->display;
	int ret;

	mutex_lock(&display->lock);
	display->suspended = false;
	ret = ipd_refresh(display);
	ipd_scroll_update(display, true);
	mutex_unlock(&display->lock);

	return ret;
}
EXPORT_SYMBOL_GPL(ipd_resume);

/* The display starts blank and suspended. Call ipd_display_destroy() even on an error. */
int ipd_display_init(struct ipd_display *display, struct ipd_backend *backend)
{
	u32 *lines = ipd_alloc_lines(display);

	mutex_init(&display->lock);
	INIT_DELAYED_WORK(&display->scroll_work, ipd_scroll_work);
	display->backend = backend;
	display->suspended = true;
	display->settings[IPD_SETTING_BRIGHTNESS] = backend->max_brightness;
	display->settings[IPD_SETTING_HIGHLIGHT] = IPD_HIGHLIGHT_BLINK;
	display->scroll_step_ms = IPD_DEFAULT_SCROLL_STEP_MS;
	if (!lines)
		return -ENOMEM;

	ipd_screen_init(&display->screen, lines, backend->width, backend->height, backend->charset);
	display->cells = kcalloc(ipd_num_cells(display), sizeof(u32), GFP_KERNEL);

	return display->cells ? 0 : -ENOMEM;
}

/* Afterwards nothing calls the back end, and open files get -ENODEV. */
void ipd_display_detach(struct ipd_display *display)
{
	mutex_lock(&display->lock);
	WRITE_ONCE(display->backend, NULL);
	mutex_unlock(&display->lock);

	cancel_delayed_work_sync(&display->scroll_work);
}

void ipd_display_destroy(struct ipd_display *display)
{
	kfree(display->cells);
	kfree(display->frame);
	kvfree(display->screen.cells);
	mutex_destroy(&display->lock);
}
