/* SPDX-License-Identifier: GPL-2.0 */
/* Lights one column for a set time. Nothing else in the driver lets light out. */
#ifndef _IPD_SLOT_H
#define _IPD_SLOT_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>

#include "columns.h"

enum ipd_slot_state {
	IPD_SLOT_OVER,
	IPD_SLOT_WAITING,
	IPD_SLOT_LIT,
};

/**
 * struct ipd_slot - the time in which one column is lit
 * @columns: the lines
 * @timer: opens and shuts the gate, in hard interrupt context
 * @panic: shuts it when the timer never will
 * @lines_lock: guards the calls to @columns that may sleep
 * @lock: guards all that follows, and the gate
 * @halted: nothing may be lit
 * @state: what the timer does next
 * @waiter: the task to wake when the slot is over
 * @column: the column to light
 * @on_ns: for how long
 * @lit_at: when it was lit
 * @dark_at: when it went dark
 * @error: the gate's, or -ESHUTDOWN if the slot was cut short
 *
 * Once ipd_slot_run() has returned, its caller may read the last three.
 */
struct ipd_slot {
	struct ipd_columns columns;
	struct hrtimer timer;
	struct notifier_block panic;
	struct mutex lines_lock;	/* never held during a transfer */

	raw_spinlock_t lock;	/* taken in the timer, also on PREEMPT_RT */
	bool halted;
	enum ipd_slot_state state;
	struct task_struct *waiter;
	unsigned int column;
	u32 on_ns;
	ktime_t lit_at;
	ktime_t dark_at;
	int error;
};

int ipd_slot_probe(struct ipd_slot *slot, struct device *dev);
int ipd_slot_prepare(struct ipd_slot *slot, unsigned int column);
int ipd_slot_run(struct ipd_slot *slot, unsigned int column, ktime_t start, u32 on_ns);
void ipd_slot_rest(struct ipd_slot *slot);
void ipd_slot_allow(struct ipd_slot *slot);
void ipd_slot_halt(struct ipd_slot *slot);

#endif /* _IPD_SLOT_H */
