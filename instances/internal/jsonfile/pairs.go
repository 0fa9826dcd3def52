package jsonfile

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/roads"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// A pair is two places, and the length of the road between them or an object that describes it.
type pair struct {
	from, to string
	road     gjson.Result
}

// isNested reports whether the first key leads to an object whose keys are other keys, as in {"A": {"B": 7}}.
func isNested(o object) bool {
	if len(o) == 0 || !o[0].value.IsObject() || len(o) < 4 && columns.NameCoordinates(o.keys()) {
		return false
	}
	for key := range o[0].value.ForEach {
		return slices.ContainsFunc(o, func(m member) bool { return m.key == key.Str })
	}
	return false
}

func nestedPairs(o object) iter.Seq[pair] {
	return func(emit func(pair) bool) {
		for _, m := range o {
			yield.Now()
			for to, road := range m.value.ForEach {
				if !emit(pair{m.key, to.String(), road}) {
					return
				}
			}
		}
	}
}

// hasObjectCells reports whether a value is a list of rows that have an object with a measure for each pair.
func hasObjectCells(rows gjson.Result) bool {
	top := first(rows)
	return rows.IsArray() && top.IsArray() && slices.ContainsFunc(leaves(first(top)).keys(), columns.IsMeasure)
}

// rowPairs goes through rows of objects. Those that do not name their ends are placed by their positions.
func rowPairs(rows gjson.Result) iter.Seq[pair] {
	fields := leaves(first(first(rows)))
	from, to, named := columns.Ends(fields.keys())
	return func(emit func(pair) bool) {
		for i, row := range rows.ForEach {
			yield.Now()
			for j, road := range row.ForEach {
				p := pair{strconv.Itoa(int(i.Num) + 1), strconv.Itoa(int(j.Num) + 1), road}
				if named && road.IsObject() {
					p.from = road.Get(fields[from].path).String()
					p.to = road.Get(fields[to].path).String()
				}
				if !emit(p) {
					return
				}
			}
		}
	}
}

// readPairs reads a matrix that has a value or an object for each pair, as a list of roads.
func readPairs(c *found.Cities, pairs iter.Seq[pair], request columns.Request) error {
	var places roads.Places
	var fields fieldList
	described := 0
	for p := range pairs {
		places.Number(noLine, p.from)
		places.Number(noLine, p.to)
		if len(places.Labels) > text.MaxMatrixCities {
			return found.ErrTooWide
		}
		if p.road.IsObject() && described < maxMembers {
			fields = fields.with(leaves(p.road))
			described++
		}
	}
	measure, err := chooseField(c, fields, request)
	if err != nil {
		return err
	}
	oneWay := slices.IndexFunc(fields.keys(), columns.IsOneWay)
	matrix := roads.NewMatrix(c, places)
	for p := range pairs {
		road := roads.Road{Line: noLine, From: places.Number(noLine, p.from), To: places.Number(noLine, p.to)}
		if road.Length, err = lengthOf(p.road, measure); err != nil && road.From != road.To {
			return fmt.Errorf("from %s to %s: %w", text.Quote(p.from), text.Quote(p.to), err)
		}
		if oneWay < 0 {
			matrix.Add(road)
		} else if err := matrix.AddMarked(road, p.road.Get(fields[oneWay].path).String()); err != nil {
			return err
		}
	}
	if err := matrix.Finish(request); err != nil {
		return err
	}
	return checkLengths(c)
}

// noLine stands for the line of a value that is in no list.
var noLine = text.Line{Unit: text.Unnumbered}

// chooseField returns the path of the measure within the object of a road, or "" if the roads are plain numbers.
func chooseField(c *found.Cities, fields fieldList, request columns.Request) (path string, err error) {
	const ends = 2 // As a table, the roads would have from and to in the first columns.
	if column, ok := text.Whole(request.Pairs[columns.Distance]); ok && column > ends && column <= ends+len(fields) {
		return fields[column-ends-1].path, nil
	}
	if len(fields) == 0 && request.Lines == nil {
		return "", nil
	}
	c.Notes = append(c.Notes, columns.ConstraintNotes(slices.DeleteFunc(fields.keys(), columns.IsMeasure))...)
	measures := slices.DeleteFunc(slices.Clone(fields), func(f field) bool {
		role, _ := columns.RoleOf(f.key)
		isLabel := role != columns.Ignored || columns.EndOf(f.key) != columns.Ignored || columns.IsOneWay(f.key)
		_, err := distance(f.value)
		return err != nil || isLabel && !columns.IsMeasure(f.key)
	})
	if len(measures) == 0 && request.Lines == nil {
		return "", errors.New("it is a list of roads, but none of their keys has a length; add one, called distance")
	}
	i, err := chooseMeasure(c, measures.keys(), request)
	if err != nil {
		return "", err
	}
	return measures[i].path, nil
}

// lengthOf returns the length of a road, which is a number or an object that has it at a path.
func lengthOf(road gjson.Result, path string) (float64, error) {
	if !road.IsObject() {
		return distance(road)
	}
	if exists, err := hasRoute(road); !exists {
		return math.Inf(1), err
	}
	return distance(road.Get(path))
}
