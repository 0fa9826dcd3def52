package program

import (
	"fmt"
	"math"
	"strconv"

	"github.com/antscope/antscope/solver"
)

// This file writes antscope's side of the protocol. Whole numbers have no point, so that Python can count with them.

// appendStart appends the line that gives a program its problem.
func appendStart(line []byte, p solver.Problem) []byte {
	line = fmt.Appendf(line, `{"start": {"cities": %d, "distances": `, p.Cities)
	line = appendList(line, p.Cities, func(line []byte, from int) []byte {
		return appendList(line, p.Cities, func(line []byte, to int) []byte {
			return appendNumber(line, p.Distance(from, to))
		})
	})
	line = append(line, `, "points": `...)
	if in := p.Instance; in.CoordinateNames() == nil || p.Cities > in.Len() { // A path's extra city is nowhere.
		line = append(line, "null"...)
	} else {
		line = appendList(line, p.Cities, func(line []byte, city int) []byte {
			point := in.Coordinates(city)
			return appendList(line, len(point), func(line []byte, axis int) []byte {
				return appendNumber(line, point[axis])
			})
		})
	}
	return fmt.Appendf(line, `, "symmetric": %t, "seed": %d}}`+"\n", p.Instance.Symmetric(), p.Seed)
}

// appendStep appends the line that asks for an iteration.
func appendStep(line []byte, iteration int, names []string, settings []solver.Setting, wantPheromone bool) []byte {
	line = append(line, `{"step": {"parameters": {`...)
	for i, s := range settings {
		if i > 0 {
			line = append(line, ", "...)
		}
		line = appendNumber(fmt.Appendf(line, `%q: `, names[i]), s.Value)
	}
	return fmt.Appendf(line, `}, "iteration": %d, "want_pheromone": %t}}`+"\n", iteration, wantPheromone)
}

func appendList(line []byte, count int, appendItem func(line []byte, i int) []byte) []byte {
	line = append(line, '[')
	for i := range count {
		if i > 0 {
			line = append(line, ',')
		}
		line = appendItem(line, i)
	}
	return append(line, ']')
}

func appendNumber(line []byte, v float64) []byte {
	switch {
	case math.IsInf(v, 0):
		return append(line, "null"...)
	case v == math.Trunc(v) && math.Abs(v) <= 1e15:
		return strconv.AppendInt(line, int64(v), 10)
	}
	return strconv.AppendFloat(line, v, 'g', -1, 64)
}
