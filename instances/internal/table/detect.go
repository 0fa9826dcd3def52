package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
)

// A confidence says how hard it is to believe that some evidence came about by chance.
type confidence int

const (
	absent   confidence = iota
	possible            // The table fits the shape, but nothing shows that it has it.
	likely              // Its numbers have the pattern of the shape, such as zeros down the diagonal.
	named               // Its headings say so.
	shaped              // The lengths of its rows, or most of its labels, are those of the shape and no other.
	certain             // Two of its parts confirm each other, as the same labels on its rows and its columns do.
)

// A detection is a reader's evidence that a table has its shape.
// Reading gives the cities, or else an error with what the shape leaves unexplained.
type detection struct {
	confidence confidence
	evidence   string
	read       func() (*found.Cities, error)
}

// A reader knows one shape of table.
type reader struct {
	what      string
	shape     columns.Shape // The request that calls for it, or "" if it serves any.
	detection func(*sheet, columns.Request) detection
}

// readers is a function and no variable, because the reader of sections calls the others.
func readers() []reader {
	return []reader{
		{"a matrix with a list", "", (*sheet).detectSections},
		{"points", columns.Points, (*sheet).detectPoints},
		{"a triangle of distances", columns.Matrix, (*sheet).detectTriangle},
		{"a distance matrix", columns.Matrix, (*sheet).detectMatrix},
		{"a list of roads", columns.Roads, (*sheet).detectRoads},
		{"a distance matrix", columns.Matrix, (*sheet).detectWrapped},
	}
}

// A candidate is a detection, with its reader and the copy of the sheet that has its notes.
type candidate struct {
	detection
	by    reader
	sheet *sheet
}

// read asks every reader, and tries the most confident detections. The one that explains the table is used.
// A weaker one is never used in its place, or a matrix with one bad cell might be read as points.
func (s *sheet) read(request columns.Request) (*found.Cities, error) {
	if s.hasFooter {
		s.dropFooter()
	}
	s.dropStrays()
	if len(s.rows) == 0 && request.Lines != nil {
		return nil, columns.LinesErrorf("there is nothing to read in %s; choose lines that the file has", request.Lines)
	}
	if len(s.rows) == 0 {
		return nil, found.ErrEmpty
	}
	candidates := s.candidates(request)
	var readings []*found.Cities
	var fitting []candidate
	var unexplained error
	for _, c := range candidates {
		if c.confidence < candidates[0].confidence {
			break
		}
		if cities, err := c.cities(); err == nil {
			readings = append(readings, cities)
			fitting = append(fitting, c)
		} else if unexplained == nil {
			unexplained = err
		}
	}
	switch {
	case len(readings) == 0:
		return nil, withWeakerDetections(unexplained, candidates)
	case every(fitting, func(c candidate) bool { return c.by.shape == fitting[0].by.shape }):
		return readings[0], nil
	}
	return nil, s.ambiguity(fitting)
}

// candidates returns the detections on a sheet, the most confident first.
// The reader of a shape that is asked for always makes one.
func (s *sheet) candidates(request columns.Request) (all []candidate) {
	for _, r := range readers() {
		if request.Shape != "" && r.shape != "" && r.shape != request.Shape {
			continue
		}
		own := s.part(s.rows)
		own.notes = slices.Clone(s.notes)
		if c := r.detection(own, request); c.confidence != absent {
			all = append(all, candidate{c, r, own})
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return int(b.confidence - a.confidence) })
	return all
}

func (c candidate) cities() (*found.Cities, error) {
	cities, err := c.read()
	if err != nil {
		return nil, err
	}
	cities.Evidence = slices.Insert(cities.Evidence, 0, c.evidence)
	cities.Notes = slices.Concat(c.sheet.notes, c.sheet.doubts, cities.Notes)
	cities.Doubts = slices.Concat(c.sheet.doubts, cities.Doubts)
	return cities, nil
}

// withWeakerDetections advises the other shapes, if the reading that failed rests on a pattern alone.
func withWeakerDetections(err error, candidates []candidate) error {
	likeliest := candidates[0]
	if _, advised := errors.AsType[found.AdviceError](err); advised || likeliest.confidence != likely {
		return err
	}
	var others []found.Advice
	for _, other := range candidates[1:] {
		when := fmt.Sprintf("if it is not %s but %s", likeliest.by.what, other.by.what)
		others = append(others, found.Advice{Columns: string(other.by.shape), If: when})
	}
	return found.Advise(err, others...)
}

func (s *sheet) ambiguity(fitting []candidate) error {
	var readings []string
	var shapes []found.Advice
	for _, c := range fitting {
		readings = append(readings, fmt.Sprintf("%s (%s)", c.by.what, c.evidence))
		shapes = append(shapes, found.Advice{Columns: string(c.by.shape)})
	}
	return found.Advise(s.rows[0].Errorf("these rows may be %s", strings.Join(readings, " or ")), shapes...)
}

// asked is the evidence for a shape that has none but the request.
const asked = "--columns asks for it"
