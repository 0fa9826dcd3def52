// Package table reads cities from rows and columns. It tells the separator and the header from the
// content, and has a reader for each shape of table. How one is chosen is in detect.go.
package table

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// Read returns the cities in a text.
func Read(content string, request columns.Request) (*found.Cities, error) {
	if request.Sheet != "" {
		return nil, columns.Errorf("the file is one table, with no sheets to choose from; leave out sheet=")
	}
	chosen := request.Lines.Select(content)
	if pairs, ok := cutPairsInOneLine(chosen); ok && request.IsEmpty() {
		return readPairsInOneLine(pairs, chosen)
	}
	d := findDialect(content, request.Lines)
	all, err := newSheet(content, d, nil)
	s := all
	if request.Lines != nil {
		s, err = newSheet(content, d, request.Lines)
	}
	if err != nil {
		return nil, err
	}
	if all == nil { // Only the chosen lines are within the limits.
		all = s
	}
	var c *found.Cities
	if err = refuseOtherProblems(chosen); err == nil {
		c, err = s.readFirstTable(request)
	}
	if err != nil {
		return all.view(request.Shape != columns.Roads).Attach(nil, nameLanguage(chosen, err))
	}
	c.Separator = separatorNames[s.sep]
	if d.endMark != "" {
		c.Becausef("the rows end in %s, which is no part of a cell", text.Quote(d.endMark))
	}
	return all.view(c.Format != "roads").Attach(c, nil)
}

// view shows the cells of the rows.
// Between spaces, it can show a name of several words as the one cell that it is read as.
func (s *sheet) view(joinNames bool) *found.Table {
	split := func(i int) (text.Line, []string) {
		r := s.rows[i]
		if joinNames && r.numbers >= 2 {
			return r.Line, slices.Clone(s.pointCells(body{}, r))
		}
		return r.Line, slices.Clone(s.cells(r))
	}
	return &found.Table{Len: len(s.rows), Row: split, Separator: separatorNames[s.sep]}
}

// headSize is how many bytes are looked at to tell that a text is of another kind.
const headSize = 1024

var otherProblems = []struct {
	start   *regexp.Regexp
	message string
}{
	{regexp.MustCompile(`^version \S+git-lfs`), "it is a Git LFS pointer; get the file itself with `git lfs pull`"},
	{regexp.MustCompile(`(?i)CUST NO\..*DEMAND`), "it is a vehicle routing problem with time windows; " +
		"give a travelling salesman problem, or only the coordinates"},
	{regexp.MustCompile(`^\s*(?i:N\s*:\s*\d+\s+M\s*:\s*\d+)\s`), "it is a problem with clusters in the simple " +
		"format of GLNS; give it in the GTSPLIB format, with a GTSP_SET_SECTION, " +
		"or keep only the matrix to do without the clusters"},
}

func refuseOtherProblems(content string) error {
	for _, problem := range otherProblems {
		if problem.start.MatchString(content[:min(len(content), headSize)]) {
			return errors.New(problem.message)
		}
	}
	return nil
}

var modellingLanguages = []struct {
	name      string
	statement *regexp.Regexp
}{
	{"AMPL or GNU MathProg", regexp.MustCompile(`(?m)^\s*(param\b[^;]*:=|set\s+\w+\s*:=|(param|var)\s+\w+\s*\{)`)},
	{"GAMS", regexp.MustCompile(`(?im)^\s*(table|parameters?)\s+\w+\s*\(\w+\s*,\s*\w+\)`)},
	{"LINGO", regexp.MustCompile(`(?im)^\s*(endsets|enddata)\b`)},
	{"MiniZinc", regexp.MustCompile(`(?m)^\s*(array\s*\[.*\]\s*of\b|\w+\s*=\s*array2d\()`)},
}

// nameLanguage replaces the fault of a text that is no table by the name of its modelling language, if it has one.
func nameLanguage(content string, fault error) error {
	for _, language := range modellingLanguages {
		if language.statement.MatchString(content[:min(len(content), 64*headSize)]) {
			return fmt.Errorf("it is written in the modelling language %s, which is not read; "+
				"save its distances or its coordinates alone, as a table", language.name)
		}
	}
	return fault
}

// Records returns the cells of a small table, and its first row in lower case.
func Records(content string) (header []string, lines []text.Line, records [][]string, err error) {
	s, err := newSheet(content, findDialect(content, nil), nil)
	if err != nil || len(s.rows) == 0 {
		return nil, nil, nil, err
	}
	if s.rows[0].cells == 1 {
		s.sep = '\t' // One column, whose cells may hold spaces.
	}
	for _, label := range s.labels(s.rows[0]) {
		header = append(header, strings.ToLower(label))
	}
	for _, r := range s.rows[1:] {
		cells := slices.Clone(s.cells(r))
		lines = append(lines, r.Line)
		records = append(records, append(cells, make([]string, max(0, len(header)-len(cells)))...))
	}
	return header, lines, records, nil
}
