package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
)

// Fields lines up names and their values, one pair to a line.
func Fields(rows [][2]string) string {
	var out strings.Builder
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	for _, row := range rows {
		fmt.Fprintf(&out, "%-*s  %s\n", width, row[0], format.Printable(row[1]))
	}
	return out.String()
}

// Columns lines up a table, with its first column to the left and the others to the right.
func Columns(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, text := range row {
			widths[i] = max(widths[i], ansi.StringWidth(format.Printable(text)))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		line := ""
		for i, text := range row {
			text = format.Printable(text)
			if padding := strings.Repeat(" ", widths[i]-ansi.StringWidth(text)); i == 0 {
				line = "  " + text + padding
			} else {
				line += "  " + padding + text
			}
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// Wrap returns a paragraph as lines of at most 80 columns.
func Wrap(text string) string {
	return strings.Join(format.Lines(format.Printable(text), 80), "\n") + "\n"
}

// CSV returns records as a CSV file.
func CSV(records [][]string) []byte {
	var data bytes.Buffer
	_ = csv.NewWriter(&data).WriteAll(records) // Memory takes every write.
	return data.Bytes()
}

// Text returns a CSV field that a spreadsheet will not take for a formula.
func Text(field string) string {
	if strings.IndexAny(strings.TrimLeft(field, " "), "=+-@\t\r") == 0 {
		return "'" + field
	}
	return field
}
