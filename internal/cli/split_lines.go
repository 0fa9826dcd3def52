package cli

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/instances"
)

// How much of a refused table its error shows.
const (
	shownRows    = 5
	shownColumns = 8
	shownWidth   = 14
)

// splitLines shows how the first rows of a refused table were split into cells, and the row with the fault.
func splitLines(t *instances.Table) string {
	grid := [][]string{{t.Unit}}
	isSkipping := false
	for i := range t.Len() {
		number, cells := t.Row(i)
		if i >= shownRows && number != t.Fault {
			if !isSkipping {
				grid = append(grid, []string{"…"})
			}
			isSkipping = true
			if number > t.Fault {
				break
			}
			continue
		}
		isSkipping = false
		label := when(number == t.Fault && number > 0, "> ") + when(number > 0, strconv.Itoa(number))
		if len(cells) > shownColumns {
			cells = append(cells[:shownColumns], fmt.Sprintf("%d more", len(cells)-shownColumns))
		}
		grid = append(grid, slices.Concat([]string{label}, cells))
		for column := len(grid[0]); column <= min(len(cells), shownColumns); column++ {
			grid[0] = append(grid[0], strconv.Itoa(column))
		}
	}
	heading := "It was split into these cells" + when(t.Separator != "", " (separator: "+t.Separator+")")
	return heading + ". --lines and --columns choose among them.\n" + alignCells(grid)
}

// alignCells writes rows with a bar between their cells. The first column is aligned to the right.
func alignCells(grid [][]string) string {
	widths := make([]int, shownColumns+2)
	for _, row := range grid {
		for column, cell := range row {
			row[column] = ansi.Truncate(cell, shownWidth, "…")
			widths[column] = max(widths[column], ansi.StringWidth(row[column]))
		}
	}
	var lines []string
	for _, row := range grid {
		for column, cell := range row {
			padding := strings.Repeat(" ", widths[column]-ansi.StringWidth(cell))
			row[column] = cell + padding
			if column == 0 {
				row[column] = padding + cell
			}
		}
		lines = append(lines, strings.TrimRight("  "+strings.Join(row, " | "), " "))
	}
	return strings.Join(lines, "\n")
}
