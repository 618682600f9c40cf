# SPDX-License-Identifier: GPL-2.0
# Markdown tables whose columns line up, so that they can be read on a terminal too.

# row(CELLS): cells are parted by "|". A table's first row is its heading.
function row(text,    cells, i) {
	columns = split(text, cells, "|")
	rows++
	for (i = 1; i <= columns; i++) {
		cell[rows, i] = cells[i]
		if (rows == 1 || length(cells[i]) > width[i])
			width[i] = length(cells[i])
	}
}

function print_row(number,    i, line) {
	for (i = 1; i <= columns; i++)
		line = line sprintf("| %-" width[i] "s ", cell[number, i])
	return line "|"
}

function print_table(    i, rule) {
	rule = print_row(0)
	gsub(/ /, "-", rule)
	print ""
	for (i = 1; i <= rows; i++)
		print print_row(i) (i == 1 ? "\n" rule : "")
	rows = 0
}
