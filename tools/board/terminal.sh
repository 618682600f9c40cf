# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # run.sh and select_machine set these
# The user's terminal as the board's console, with ipd-view at the other end.

# In the form that viewer/live.c takes.
send_size() {
	printf '\377%s\n' "$(stty size)" >&"$keys"
}

# After a power-off or a crash, ipd-view has had no chance to give the screen back.
release_terminal() {
	trap - WINCH
	kill "${pids[@]}" 2>/dev/null || true
	wait
	printf '\e[m\e[?6l\e[r\e[?25h\e[9999H'
	stty "$modes"
}

boot_on_terminal() (
	size=$(stty size) || die "--interactive needs a terminal"
	modes=$(stty -g) pids=()
	settings="loglevel=1 ipd_terminal=${size/ /x} TERM=vt100 ${NO_COLOR:+NO_COLOR=1}"
	mkfifo "$work"/{keys,screen}
	exec {keys}<>"$work/keys"

	trap release_terminal EXIT
	stty raw -echo
	cat <&0 >&"$keys" &
	pids+=($!)
	# QEMU would make the terminal non-blocking for everybody.
	cat "$work/screen" &
	"${qemu[@]}" -append "$settings $cmdline" -serial stdio <"$work/keys" >"$work/screen" &
	pids+=($!)

	trap send_size WINCH
	while kill -0 "${pids[1]}" 2>/dev/null; do
		wait "${pids[1]}" || true
	done
	wait "${pids[1]}"
)
