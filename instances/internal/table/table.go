// Package table reads cities from rows and columns: points, or a matrix of distances.
// It tells the separator, the header and the meaning of the columns from the content.
package table

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/instances/internal/text"
)

// Table is the cities of a file. It has points or a matrix. What else the file lacks is nil.
type Table struct {
	Size   int
	Points []kdtree.Point
	// Geographic says that the points are a latitude and a longitude.
	Geographic bool
	// Unnamed says that nothing in the file or the request tells what kind of coordinates they are.
	Unnamed bool
	Matrix  []float64 // Row by row, with +Inf for a missing road.

	IDs             []int
	Names, Clusters []string

	Separator    string
	DecimalComma bool
	Columns      string // What each column was taken for, as a request would say it.
	Notes        []string
}

// A RequestError is a fault in what was said about the columns, and not in the file.
type RequestError struct{ error }

// ErrEmpty says that there is nothing to read.
var ErrEmpty = errors.New("the file has no cities; give a row of coordinates for each, a distance matrix or a TSPLIB file")

// Read returns the cities in a text. The request, which may be empty, is the value of --columns.
func Read(content, request string) (*Table, error) {
	wish, err := parseRequest(request)
	if err != nil {
		return nil, err
	}
	if err := refuseOtherFormats(content); err != nil {
		return nil, err
	}
	s, err := newSheet(content)
	if err != nil {
		return nil, err
	}
	if s.dropFooter(); len(s.rows) == 0 {
		return nil, ErrEmpty
	}
	t, err := s.read(wish)
	if err != nil {
		return nil, err
	}
	t.Separator, t.Notes = separatorNames[s.sep], s.notes
	return t, nil
}

func (s *sheet) read(wish request) (*Table, error) {
	named, hasNames := s.namedHeader(wish)
	if !wish.points {
		if g, ok := s.labelledGrid(); ok {
			return s.readMatrix(g)
		}
	}
	if hasNames && !wish.matrix {
		return s.readPoints(named, wish)
	}
	b := s.findBody()
	if !wish.points {
		if g, ok, err := s.bareGrid(b, wish.matrix); err != nil {
			return nil, err
		} else if ok {
			return s.readMatrix(g)
		}
	}
	return s.readPoints(b, wish)
}

var otherFormats = []struct {
	start   *regexp.Regexp
	message string
}{
	{regexp.MustCompile(`^\s*(\{|\[\s*\{)`), "it is JSON, which is not a format for instances; save the cities as CSV, or open a saved run with `antscope replay`"},
	{regexp.MustCompile(`^\s*(?i:<\?xml|<!doctype|<html|<svg|<table)`), "it is a web page or XML; download the file itself, or save the cities as CSV"},
	{regexp.MustCompile(`^version \S+git-lfs`), "it is a Git LFS pointer; get the file itself with `git lfs pull`"},
	{regexp.MustCompile(`(?i)CUST NO\..*DEMAND`), "it is a vehicle routing problem with time windows; give a travelling salesman problem, or only the coordinates"},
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
		lines, records = append(lines, r.Line), append(records, append(cells, make([]string, max(0, len(header)-len(cells)))...))
	}
	return header, lines, records, nil
}
