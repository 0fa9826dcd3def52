// Package columns knows what people call the columns of a table, and reads what --columns says of them.
package columns

import (
	"slices"
	"strings"
)

// A Role is what a column is taken for.
type Role string

// The roles in a table of points.
const (
	Ignored Role = "-"
	ID      Role = "id"
	Name    Role = "name"
	X       Role = "x"
	Y       Role = "y"
	Z       Role = "z"
	Lat     Role = "lat"
	Lon     Role = "lon"
	Cluster Role = "cluster"

	// The further parts of an angle.
	LatMin Role = "latmin"
	LatSec Role = "latsec"
	NS     Role = "ns"
	LonMin Role = "lonmin"
	LonSec Role = "lonsec"
	EW     Role = "ew"

	// Both coordinates in one cell.
	LatLon Role = "latlon"
	LonLat Role = "lonlat"
	XY     Role = "xy"
)

// The roles in a list of roads.
const (
	From     Role = "from"
	To       Role = "to"
	Distance Role = "distance"
	OneWay   Role = "oneway"
)

// Roles has all but Ignored.
var Roles = []Role{
	ID, Name, X, Y, Z, Lat, Lon, Cluster, LatMin, LatSec, NS, LonMin, LonSec, EW, LatLon, LonLat, XY,
	From, To, Distance, OneWay,
}

// RoleOf returns the role among points that a heading names, and a rank that is lower the more plainly it does so.
// A coordinate may be one word of its heading.
func RoleOf(heading string) (r Role, rank int) {
	parts := words(heading)
	switch axis, part := PartOf(heading); {
	case axis != Ignored && part > Degrees:
		return Ignored, 0
	case axis != Ignored && part == Degrees && len(parts) == len(allWords(heading)):
		return axis, 1
	}
	whole := strings.Join(parts, "")
	for _, r := range []Role{ID, Name} {
		if rank := slices.Index(r.vocabulary(), whole); rank >= 0 {
			return r, rank
		}
	}
	for _, r := range []Role{X, Y, Z, Lat, Lon, Cluster} {
		if r.vocabulary().has(whole) {
			return r, 0
		}
	}
	for _, r := range []Role{Lat, Lon, X, Y} {
		if len(parts) <= 3 && r.vocabulary().names(parts) {
			return r, 1
		}
	}
	return Ignored, 0
}

func (r Role) vocabulary() vocabulary { return vocabularies[string(r)] }

// NameColumns returns the columns whose headings say that they hold names, the likeliest first.
// "Site Name" comes after "Name" and before "City". "Country Name" comes last.
func NameColumns(header []string) (columns []int) {
	const plainest = 3 // Name, city name and place name.
	ranks := map[int]int{}
	for i, heading := range header {
		parts := words(heading)
		role, rank := RoleOf(heading)
		saysName := vocabularies["naming"].names(parts) || strings.HasSuffix(strings.Join(parts, ""), "name")
		switch {
		case role == Name && rank < plainest:
			ranks[i] = rank
		case role == Name:
			ranks[i] = rank + 1
		case role != Ignored || !saysName:
			continue
		case vocabularies["other"].names(parts):
			ranks[i] = len(Name.vocabulary()) + 1
		default:
			ranks[i] = plainest
		}
		columns = append(columns, i)
	}
	slices.SortStableFunc(columns, func(a, b int) int { return ranks[a] - ranks[b] })
	return columns
}

// Candidates returns, for each role, the columns whose headings name it most plainly.
func Candidates(header []string) map[Role][]int {
	columns := map[Role][]int{}
	ranks := map[Role]int{}
	for i, heading := range header {
		r, rank := RoleOf(heading)
		if columns[r] == nil || rank < ranks[r] {
			columns[r] = []int{i}
			ranks[r] = rank
		} else if rank == ranks[r] {
			columns[r] = append(columns[r], i)
		}
	}
	return columns
}

// NameCoordinates reports whether a header names two axes.
func NameCoordinates(header []string) bool {
	c := Candidates(header)
	return c[X] != nil && c[Y] != nil || c[Lat] != nil && c[Lon] != nil
}

// Find returns the column with a heading, in any letter case, or −1.
func Find(header []string, heading string) int {
	return slices.IndexFunc(header, func(label string) bool { return heading != "" && strings.EqualFold(label, heading) })
}
