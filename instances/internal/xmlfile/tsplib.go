package xmlfile

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// tsplib reads the XML form of TSPLIB: a vertex for each city, with an edge to each other, counted from 0.
type tsplib struct {
	vertices int
	edges    []edge
}

type edge struct {
	from, to int32
	cost     float64
}

func (t *tsplib) end(e element) error {
	switch {
	case e.name == "vertex":
		t.vertices++
		if t.vertices > text.MaxMatrixCities {
			return found.ErrTooWide
		}
	case e.name == "edge" && e.parent == "vertex":
		to, ok := text.Whole(e.Text)
		if !ok || to >= text.MaxMatrixCities {
			return e.Errorf("an edge leads to %s; give the position of a vertex, counted from 0", text.Quote(e.Text))
		}
		if to == t.vertices {
			return nil // The diagonal.
		}
		cost, err := (&text.Style{Small: true}).Weight(e.Line, e.attr("cost"))
		t.edges = append(t.edges, edge{int32(t.vertices), int32(to), cost})
		return err
	}
	return nil
}

func (t *tsplib) cities() (*found.Cities, error) {
	n := t.vertices
	if n == 0 {
		return nil, found.ErrEmpty
	} else if len(t.edges) < n-1 {
		return nil, fmt.Errorf("%d edges cannot join %d vertices; check that the file is whole", len(t.edges), n)
	}
	c := &found.Cities{Format: "TSPLIB XML", Size: n, Matrix: found.NoRoads(n)}
	c.Becausef("it is a travellingSalesmanProblemInstance with %d vertices", n)
	forwards := 0
	for _, e := range t.edges {
		if int(e.to) >= n {
			return nil, fmt.Errorf("an edge leads to vertex %d, but there are %d, counted from 0; check that the file is whole",
				e.to, n)
		}
		if e.to > e.from {
			forwards++
		}
		at := int(e.from)*n + int(e.to)
		c.Matrix[at] = math.Min(c.Matrix[at], e.cost)
	}
	if n > 1 && (forwards == 0 || forwards == len(t.edges)) {
		c.Mirror()
		c.Notef("each edge is listed at only one of its ends, so it is taken to lead both ways")
	}
	return c, nil
}
