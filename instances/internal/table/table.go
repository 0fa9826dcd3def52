// Package table reads cities from rows and columns. It tells the separator and the header from the
// content, and has a reader for each shape of table. How one is chosen is in claim.go.
package table

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// Read returns the cities in a text.
func Read(content string, wish columns.Request) (*found.Cities, error) {
	if err := refuseOtherFormats(content); err != nil {
		return nil, err
	}
	if wish.Sheet != "" {
		return nil, columns.Errorf("the file is one table, with no sheets to choose from; leave out sheet=")
	}
	if pairs, ok := cutPairsInOneLine(content); ok && wish.IsEmpty() {
		return readPairsInOneLine(pairs, content)
	}
	s, err := newSheet(content)
	if err != nil {
		return nil, err
	}
	s.dropFooter()
	c, err := s.read(wish)
	if err != nil {
		return nil, err
	}
	c.Separator = separatorNames[s.sep]
	return c, nil
}

var otherFormats = []struct {
	start   *regexp.Regexp
	message string
}{
	{regexp.MustCompile(`^version \S+git-lfs`), "it is a Git LFS pointer; get the file itself with `git lfs pull`"},
	{regexp.MustCompile(`(?i)CUST NO\..*DEMAND`), "it is a vehicle routing problem with time windows; give a travelling salesman problem, or only the coordinates"},
	{regexp.MustCompile(`^\s*(?i:N\s*:\s*\d+\s+M\s*:\s*\d+)\s`), "it is a problem with clusters in the simple format of GLNS; " +
		"give it in the GTSPLIB format, with a GTSP_SET_SECTION, or keep only the matrix to do without the clusters"},
}

func refuseOtherFormats(content string) error {
	for _, f := range otherFormats {
		if f.start.MatchString(content[:min(len(content), 1024)]) {
			return errors.New(f.message)
		}
	}
	return nil
}

// Records returns the cells of a small table, and its first row in lower case.
func Records(content string) (header []string, lines []text.Line, records [][]string, err error) {
	s, err := newSheet(content)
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
