package page

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/picture"
)

// A Document is some blocks, one beneath another.
type Document []Block

// A Block is one of the types in this file.
type Block interface {
	markdown() string
	// typeset lays the block out for a width in points.
	typeset(width float64) slab
}

// A Title starts a page.
type Title string

// A Heading stays with the block that follows it.
type Heading string

// A Paragraph is running text. In print, the character after a ^ is raised.
type Paragraph string

// A Table is rows of equal length, of which the first is its head. Empty cells can be written in.
type Table [][]string

// An Illustration is a picture, and the same in plain characters for where there can be no picture.
type Illustration struct {
	Picture picture.Picture
	Height  float64 // In points.
	Plain   string
}

// Beside holds columns, which stand side by side in print, and follow each other in Markdown.
type Beside []Document

// Markdown returns the document as text.
func (d Document) Markdown() string { return d.markdown() + "\n" }

func (d Document) markdown() string {
	var blocks []string
	for _, block := range d {
		blocks = append(blocks, block.markdown())
	}
	return strings.Join(blocks, "\n\n")
}

func (t Title) markdown() string        { return "# " + string(t) }
func (h Heading) markdown() string      { return "## " + string(h) }
func (i Illustration) markdown() string { return "```text\n" + i.Plain + "```" }

func (p Paragraph) markdown() string {
	const columns = 80
	return strings.Join(p.lines(func(line string) bool { return len([]rune(line)) <= columns }), "\n")
}

// lines breaks the paragraph at spaces.
func (p Paragraph) lines(fits func(line string) bool) (lines []string) {
	for _, phrase := range unbroken.FindAllString(string(p), -1) {
		if last := len(lines) - 1; last >= 0 && fits(lines[last]+" "+phrase) {
			lines[last] += " " + phrase
		} else {
			lines = append(lines, phrase)
		}
	}
	return lines
}

// unbroken matches what stays on one line: a word, or a formula. A number stays with
// the word before it, as Markdown would take "12." at the start of a line for an item of a list.
var unbroken = regexp.MustCompile(`\S+( [=←+−·×/]( Σ)? \S+| \d\S*)*`)

func (t Table) markdown() string {
	widths := make([]int, len(t[0]))
	rule := "|"
	for column := range widths {
		for _, row := range t {
			widths[column] = max(widths[column], len([]rune(row[column])))
		}
		rule += strings.Repeat("-", widths[column]+1) + ":|"
	}
	var lines []string
	for _, row := range t {
		line := "|"
		for column, cell := range row {
			line += fmt.Sprintf(" %*s |", widths[column], cell)
		}
		lines = append(lines, line)
	}
	return strings.Join(slices.Insert(lines, 1, rule), "\n")
}

func (b Beside) markdown() string { return slices.Concat(b...).markdown() }
