package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
)

// A weight says how hard it is to believe that some evidence came about by chance.
type weight int

const (
	absent   weight = iota
	possible        // The table fits the shape, but nothing speaks for it.
	likely          // Its numbers have the pattern of the shape, such as zeros down the diagonal.
	named           // Its headings say so.
	shaped          // The lengths of its rows, or most of its labels, are those of the shape and no other.
	certain         // Two of its parts bear each other out, as the same labels on its rows and its columns do.
)

// A claim is a reader's case for its shape. Reading gives the cities, or else an error with what the shape leaves unexplained.
type claim struct {
	weight   weight
	evidence string
	read     func() (*found.Cities, error)
}

// A reader knows one shape of table.
type reader struct {
	what  string
	shape columns.Shape // The request that calls for it, or "" if it serves any.
	claim func(*sheet, columns.Request) claim
}

// readers is a function and no variable, because the reader of sections calls the others.
func readers() []reader {
	return []reader{
		{"a matrix with a list", "", (*sheet).claimSections},
		{"points", columns.Points, (*sheet).claimPoints},
		{"a triangle of distances", columns.Matrix, (*sheet).claimTriangle},
		{"a distance matrix", columns.Matrix, (*sheet).claimMatrix},
		{"a list of roads", columns.Roads, (*sheet).claimRoads},
		{"a distance matrix", columns.Matrix, (*sheet).claimWrapped},
	}
}

// A candidate is a claim, with who made it and the copy of the sheet that has its notes.
type candidate struct {
	claim
	by    reader
	sheet *sheet
}

// read hears every reader, and tries the claims with the most weight. The one that accounts for the table is used.
// A weaker claim never steps in, or a matrix with one bad cell might be read as points.
func (s *sheet) read(wish columns.Request) (*found.Cities, error) {
	if s.hasFooter {
		s.dropFooter()
	}
	s.dropStrays()
	if len(s.rows) == 0 && wish.Lines != nil {
		return nil, columns.LinesErrorf("there is nothing to read in %s; choose lines that the file has", wish.Lines)
	}
	if len(s.rows) == 0 {
		return nil, found.ErrEmpty
	}
	candidates := s.candidates(wish)
	var readings []*found.Cities
	var fitting []candidate
	var unexplained error
	for _, c := range candidates {
		if c.weight < candidates[0].weight {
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
		return nil, withWeakerClaims(unexplained, candidates)
	case every(fitting, func(c candidate) bool { return c.by.shape == fitting[0].by.shape }):
		return readings[0], nil
	}
	return nil, s.ambiguity(fitting)
}

// candidates returns the claims on a sheet, the weightiest first. The reader of a shape that is asked for always makes one.
func (s *sheet) candidates(wish columns.Request) (all []candidate) {
	for _, r := range readers() {
		if wish.Shape != "" && r.shape != "" && r.shape != wish.Shape {
			continue
		}
		own := s.part(s.rows)
		own.notes = slices.Clone(s.notes)
		if c := r.claim(own, wish); c.weight != absent {
			all = append(all, candidate{c, r, own})
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return int(b.weight - a.weight) })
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

// withWeakerClaims advises the other shapes, if the reading that failed rests on a pattern alone.
func withWeakerClaims(err error, candidates []candidate) error {
	likeliest := candidates[0]
	if _, advised := errors.AsType[found.AdviceError](err); advised || likeliest.weight != likely {
		return err
	}
	var others []found.Advice
	for _, other := range candidates[1:] {
		others = append(others, advice(fmt.Sprintf("if it is not %s but %s", likeliest.by.what, other.by.what), "%s", other.by.shape))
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
