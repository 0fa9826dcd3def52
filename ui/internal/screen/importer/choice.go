package importer

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/ui/internal/dialog"
)

// A choice is what --lines, --columns and --metric say. What is empty is left to the reader.
type choice struct {
	lines  lineset.Set
	metric string
	// These are the parts of --columns.
	sheet   string
	shape   string
	columns []string
}

func choiceOf(o instances.Options) choice {
	c := choice{metric: o.Metric}
	c.lines, _ = lineset.Parse(o.Lines)
	for item := range strings.SplitSeq(o.Columns, ",") {
		switch {
		case o.Columns == "":
		case strings.HasPrefix(item, "sheet="), strings.HasPrefix(item, "list="):
			c.sheet = item
		case slices.ContainsFunc(shapes, func(shape dialog.Option) bool { return shape.Name == item }):
			c.shape = item
		default:
			c.columns = append(c.columns, item)
		}
	}
	return c
}

// applyTo returns some options with the choice in place of their own.
func (c choice) applyTo(o instances.Options) instances.Options {
	parts := slices.DeleteFunc([]string{c.sheet, c.shape}, func(part string) bool { return part == "" })
	o.Columns = strings.Join(append(parts, c.columns...), ",")
	o.Lines = c.lines.String()
	o.Metric = c.metric
	return o
}

// withLines returns the choice with other lines. All of them are no choice, and none of them no change.
func (c choice) withLines(lines lineset.Set) choice {
	if slices.Equal(lines, lineset.Set{{First: 1, Last: lineset.End}}) {
		lines = nil
	}
	if lines == nil || len(lines) > 0 {
		c.lines = lines
	}
	return c
}

func (c choice) startingAt(line int) choice {
	last := line
	if c.lines != nil {
		last = max(line, c.lines[0].First)
		if c.lines[len(c.lines)-1].Last < line {
			last = lineset.End
		}
	}
	lines := c.lines.With(lineset.Range{First: line, Last: last})
	return c.withLines(lines.Without(lineset.Range{First: 0, Last: line - 1}))
}

func (c choice) endingAt(line int) choice {
	first := line
	if c.lines != nil {
		first = min(line, c.lines[len(c.lines)-1].Last)
		if c.lines[0].First > line {
			first = 1
		}
	}
	lines := c.lines.With(lineset.Range{First: first, Last: line})
	return c.withLines(lines.Without(lineset.Range{First: line + 1, Last: lineset.End}))
}

func (c choice) toggling(line int) choice {
	only := lineset.Range{First: line, Last: line}
	if c.lines.Has(line) {
		return c.withLines(c.lines.Without(only))
	}
	return c.withLines(c.lines.With(only))
}

// withShape returns the choice with another shape. The roles and the metric stay only if they still fit.
func (c choice) withShape(shape string) choice {
	if !isRoads(shape) || !isRoads(c.shape) && !c.numberedRoles().has("from") {
		c.columns = nil
		c.metric = ""
	}
	c.shape = shape
	return c
}

func isRoads(shape string) bool { return shape == "roads" || shape == "one-way" || shape == "two-way" }

// roles has the column of each role, counted from 0.
type roles map[string]int

// noRole is what a column without a role is given.
const noRole = "-"

func (r roles) has(role string) bool {
	_, ok := r[role]
	return ok
}

func (r roles) at(column int) string {
	for role, at := range r {
		if at == column {
			return role
		}
	}
	return noRole
}

// numberedRoles returns the roles that the choice gives to columns by their numbers.
func (c choice) numberedRoles() roles {
	numbered := roles{}
	for _, item := range c.columns {
		role, column, _ := strings.Cut(item, "=")
		if number, err := strconv.Atoi(column); err == nil {
			numbered[role] = number - 1
		}
	}
	return numbered
}

// partners has, for each role that makes no sense alone, the one that goes with it.
var partners = map[string]string{"x": "y", "y": "x", "lat": "lon", "lon": "lat", "from": "to", "to": "from"}

// families has the roles that can stand together. Those of labels can stand beside any coordinates.
var (
	labelRoles = []string{"name", "id", "cluster"}
	families   = [][]string{
		{"x", "y", "z"},
		{"lat", "lon", "latmin", "latsec", "ns", "lonmin", "lonsec", "ew"},
		{"latlon"}, {"lonlat"}, {"xy"},
		roadRoles,
	}
	roadRoles = []string{"from", "to", "distance", "oneway"}
)

func fitTogether(a, b string) bool {
	if slices.Contains(labelRoles, a) || slices.Contains(labelRoles, b) {
		return !slices.Contains(roadRoles, a) && !slices.Contains(roadRoles, b)
	}
	return slices.ContainsFunc(families, func(family []string) bool {
		return slices.Contains(family, a) && slices.Contains(family, b)
	})
}

// withRole returns the choice in which a column has a role, and the others keep theirs as far as those fit.
// If x becomes lat, y becomes lon. If lat becomes lon, the two are swapped.
func (c choice) withRole(current roles, column int, role string) choice {
	next := maps.Clone(current)
	former := current.at(column)
	delete(next, former)
	if role != noRole {
		maps.DeleteFunc(next, func(other string, _ int) bool { return !fitTogether(role, other) })
		if other, ok := current[partners[former]]; ok && partners[role] != "" {
			next[partners[role]] = other
		}
		next[role] = column
		if isRoads(c.shape) != slices.Contains(roadRoles, role) || !isRoads(c.shape) {
			c.shape = ""
		}
		if partners[role] != "" && c.metric != "shortest" {
			c.metric = ""
		}
	}
	turnedOff := slices.DeleteFunc(slices.Clone(labelRoles), func(label string) bool {
		wasOff := slices.Contains(c.columns, label+"="+noRole)
		return next.has(label) || !wasOff && (label != former || role != noRole)
	})
	c.columns = nil
	for _, role := range slices.SortedFunc(maps.Keys(next), func(a, b string) int { return next[a] - next[b] }) {
		c.columns = append(c.columns, fmt.Sprintf("%s=%d", role, next[role]+1))
	}
	for _, label := range turnedOff {
		c.columns = append(c.columns, label+"="+noRole)
	}
	return c
}

// missingPartner returns the role that the choice still needs a column for, or "".
func (c choice) missingPartner() string {
	numbered := c.numberedRoles()
	for role := range numbered {
		if partner := partners[role]; partner != "" && !numbered.has(partner) {
			return partner
		}
	}
	return ""
}
