# SPDX-License-Identifier: GPL-2.0
# Sets one group's figures, "NAME VALUE" lines, beside their limits and targets.
# Needs table.awk, and -v group=GROUP. Figures of the same name add up.

{ figures[$1] += $2 }

function get(name) {
	if (!(name in figures)) {
		print "ipd: the figure " name " is missing" | "cat >&2"
		exit 1
	}
	return figures[name]
}

# Three significant digits, or all that come before the point.
function number(value) {
	return sprintf(value >= 99.95 || value == int(value) ? "%.0f" : \
		       value >= 9.995 ? "%.1f" : value >= 0.9995 ? "%.2f" : "%.3f", value)
}

function verdict(target, holds) {
	return target ": " (holds ? "met" : "**not met**")
}

function at_most(value, bound, unit) {
	return verdict("at most " number(bound) unit, value <= bound)
}

function under(value, bound, unit) {
	return verdict("under " number(bound) unit, value < bound)
}

# A figure for each of NAMES, as cells; PATTERN has %s for the name.
function across(pattern, names,    list, count, i, text) {
	count = split(names, list, " ")
	for (i = 1; i <= count; i++)
		text = text "|" number(get(sprintf(pattern, list[i])))
	return text
}

function bus_table(group, key, heading,    i, work, limit) {
	row(heading "|Driver|Pin by pin|libipd|Limit|Target")
	for (i = 1; i <= works; i++) {
		work = group "." work_names[i]
		limit = 3 * get(work ".driver.cells")
		# Both were rounded.
		row(work_titles[i] across(work ".%s." key, writers) "|" number(limit) "|" \
		    verdict("3 a changed cell", get(work ".driver." key) <= limit + 0.001))
	}
	print_table()
}

function report_parallel(    i, work, us, libipd_us, gain, wanted) {
	bus_table("parallel", "calls", "GPIO calls an update")

	# The sheet's setup, pulse and hold take 140 ns.
	row("us an update|Driver|Pin by pin|libipd|Limit|Against pin by pin|Against libipd")
	for (i = 1; i <= works; i++) {
		work = "parallel." work_names[i]
		us = get(work ".driver.us")
		libipd_us = get(work ".libipd.us")
		gain = get(work ".pins.us") / us
		wanted = work_gains[i]
		row(work_titles[i] across(work ".%s.us", writers) "|" \
		    number(0.14 * get(work ".driver.cells")) "|" number(gain) "x" \
		    (wanted ? "; " verdict(wanted "x", gain >= wanted) : "") "|" \
		    number(libipd_us / us) "x" \
		    (get(work ".driver.cells") ? "; " verdict("faster", us < libipd_us) : ""))
	}
	print_table()

	row("us a changed cell|Driver|Limit|Target")
	us = get("parallel.rewrite.driver.us") / get("parallel.rewrite.driver.cells")
	row("One of 32, with its share of the `write()`|" number(us) "|0.140|" at_most(us, 2.5))
	us = get("parallel.one.driver.us") - get("parallel.same.driver.us")
	row("The only one, beyond a `write()` that changes none|" number(us) "|0.140|" \
	    at_most(us, 2.5))
	print_table()
}

function duty_table(    i, j, run, limit, duty) {
	row("Duty factor, %|Driver|spidev|spidev, real time|Limit|Target|Driver's refresh, Hz")
	for (i = 1; i <= chains; i++) {
		for (j = 1; j <= 2; j++) {
			run = "serial." packages[i] "." loads[j]
			limit = 20 * (1 - get(run ".driver.wire_percent") / 100)
			duty = get(run ".driver.duty_percent")
			row(chain_title(i) ", " loads[j] across(run ".%s.duty_percent", scanners) \
			    "|" number(limit) "|" verdict("within 3%", duty >= 0.97 * limit) "|" \
			    number(get(run ".driver.refresh_hz")))
		}
	}
	print_table()
}

function jitter_table(    i, run) {
	row("On-time jitter, loaded, us|Driver|spidev|spidev, real time|Limit|Target")
	for (i = 1; i <= chains; i++) {
		run = "serial." packages[i] ".loaded"
		row(chain_title(i) across(run ".%s.jitter_us", scanners) "|0|" \
		    verdict("a tenth of spidev's",
			    get(run ".driver.jitter_us") <= get(run ".normal.jitter_us") / 10))
	}
	print_table()

	row("Longest on-time, loaded, us|Driver|spidev|spidev, real time")
	for (i = 1; i <= chains; i++)
		row(chain_title(i) across("serial." packages[i] ".loaded.%s.longest_us", scanners))
	print_table()
}

function cpu_table(    i, run, cpu, best) {
	row("CPU, % of a core|Driver|spidev|spidev, real time|Sleeps alone|" \
	    "Against the better|Target")
	for (i = 1; i <= chains; i++) {
		run = "serial." packages[i] ".idle"
		cpu = get(run ".driver.cpu_percent")
		best = get(run ".realtime.cpu_percent")
		if (get(run ".normal.cpu_percent") < best)
			best = get(run ".normal.cpu_percent")
		row(chain_title(i) across(run ".%s.cpu_percent", scanners) "|" \
		    number(get("serial.sleeps.cpu_percent")) "|" number(100 * cpu / best) "%; " \
		    verdict("half", cpu <= best / 2) "|" (packages[i] == 8 ? under(cpu, 2) : ""))
	}
	print_table()
}

function chain_title(i) {
	return packages[i] " package" (packages[i] > 1 ? "s" : "")
}

function wakeup_row(title, name, must_sleep,    count) {
	count = get("wakeups." name)
	row(title "|" number(count) "|" (must_sleep ? verdict("none", count == 0) : ""))
}

function report_wakeups() {
	row("Timers, work and wake-ups a second|Driver|Target")
	wakeup_row("Parallel, standing text", "parallel_standing", 1)
	wakeup_row("Parallel, blinking", "parallel_blinking", 1)
	wakeup_row("Parallel, a long line at brightness 0", "parallel_dark", 1)
	wakeup_row("Serial, empty", "serial_empty", 1)
	wakeup_row("Serial, a long line at brightness 0", "serial_dark", 1)
	wakeup_row("Parallel, scrolling", "parallel_scrolling")
	wakeup_row("Serial, lit", "serial_standing")
	print_table()
}

function kib(name) {
	name = "memory." name
	return get(name ".heap_kib") + get(name ".files_kib") + get(name ".thread_kib")
}

function memory_row(title, name) {
	row(title across("memory." name ".%s_kib", "heap files thread") "|" number(kib(name)) "|" \
	    under(kib(name), 16))
}

function module_row(name,    code) {
	code = get("memory." name ".code_bytes") / 1024
	row("`" name ".ko`|" number(code) "|" number(get("memory." name ".data_bytes") / 1024) "|" \
	    under(code, 24))
}

function growth_row(title, small, large) {
	row(title "|" number(small) "|" number(large) "|" number(large / small) "x|" \
	    at_most(large / small, 10, "x"))
}

function report_memory() {
	row("An idle row of 32 cells, KiB|Heap|sysfs, debugfs, /dev|Thread|All|Target")
	memory_row("Parallel", "parallel")
	memory_row("Serial", "serial")
	print_table()

	row("Memory, KiB|Usual|Ten times|Growth|Target")
	growth_row("A line of 100 characters", kib("line.small"), kib("line.large"))
	growth_row("6 parallel modules", kib("row.small"), kib("row.large"))
	growth_row("6 serial packages", kib("chain.small"), kib("chain.large"))
	print_table()

	row("Module, KiB|Code|Data|Target for code")
	module_row("ipd")
	module_row("ipd-parallel")
	module_row("ipd-serial")
	print_table()
}

function scaling_row(title, name) {
	growth_row(title, get("scaling.small." name), get("scaling.large." name))
}

function report_scaling() {
	row("CPU time|Usual|Ten times|Growth|Target")
	scaling_row("A line of 100 characters, us", "line")
	scaling_row("The same with accents and escapes, us", "marked")
	scaling_row("A file of 6,400 bytes, us", "file")
	scaling_row("Rewriting 6 parallel modules, us", "row")
	scaling_row("Rewriting 6 serial packages, us", "chain")
	scaling_row("Scanning 6 serial packages, % of a core", "scan")
	print_table()
}

END {
	writers = "driver pins libipd"
	works = split("rewrite one clock same", work_names, " ")
	split("Rewrite 32 cells|Change one|A clock ticking|Change none", work_titles, "|")
	split("10 100", work_gains, " ")

	scanners = "driver normal realtime"
	chains = split("1 8 32 64", packages, " ")
	split("idle loaded", loads, " ")

	if (group == "parallel") {
		report_parallel()
	} else if (group == "expander") {
		bus_table("expander", "transactions", "Transactions an update")
	} else if (group == "serial") {
		duty_table()
		jitter_table()
		cpu_table()
	} else if (group == "wakeups") {
		report_wakeups()
	} else if (group == "memory") {
		report_memory()
	} else if (group == "scaling") {
		report_scaling()
	}
	print ""
}
