package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// A role is what a column is taken for.
type role string

const (
	ignored   role = "-"
	id        role = "id"
	name      role = "name"
	x         role = "x"
	y         role = "y"
	z         role = "z"
	latitude  role = "lat"
	longitude role = "lon"
	cluster   role = "cluster"
)

var roles = []role{id, name, x, y, z, latitude, longitude, cluster}

// headings has what a column of each role may be called, the likeliest first.
var headings = map[role][]string{
	id:        strings.Fields("id cityid nodeid pointid placeid stopid locationid # no nr num number index idx node vertex"),
	name:      strings.Fields("name cityname placename city place town label location stop site ort stadt nom ville nombre ciudad nome"),
	x:         strings.Fields("x xcoord xcoordinate coordx xpos posx easting rechtswert"),
	y:         strings.Fields("y ycoord ycoordinate coordy ypos posy northing hochwert"),
	z:         strings.Fields("z zcoord zcoordinate coordz zpos posz"),
	latitude:  strings.Fields("lat latitude lattitude latitud latitudine breite breitengrad breedtegraad szerokość enlem широта 纬度 緯度 위도"),
	longitude: strings.Fields("lon longitude lng long longtitude longitud longitudine länge laenge längengrad laengengrad lengtegraad długość boylam долгота 经度 経度 經度 경도"),
	cluster:   strings.Fields("cluster clusterid clustername clusterno"),
}

var (
	bracketed = regexp.MustCompile(`[(\[].*[)\]]`)
	hump      = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

// words splits a heading such as "stopLat (°N)" into "stop" and "lat".
func words(heading string) []string {
	heading = hump.ReplaceAllString(bracketed.ReplaceAllString(heading[:min(len(heading), 200)], ""), "$1 $2")
	return strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return !unicode.IsLetter(r) && r != '#' })
}

// roleOf returns the role that a heading names, and a rank that is lower the more plainly it does so.
// A coordinate may be one word of its heading.
func roleOf(heading string) (r role, rank int) {
	parts := words(heading)
	whole := strings.Join(parts, "")
	for _, r := range roles {
		if i := slices.Index(headings[r], whole); i >= 0 && (r == id || r == name) {
			return r, i
		} else if i >= 0 {
			return r, 0
		}
	}
	for _, r := range []role{latitude, longitude, x, y} {
		if len(parts) <= 3 && slices.ContainsFunc(parts, func(word string) bool { return slices.Contains(headings[r], word) }) {
			return r, 1
		}
	}
	return ignored, 0
}

// candidates returns, for each role, the columns whose headings name it most plainly.
func candidates(header []string) map[role][]int {
	columns, ranks := map[role][]int{}, map[role]int{}
	for i, heading := range header {
		r, rank := roleOf(heading)
		if columns[r] == nil || rank < ranks[r] {
			columns[r], ranks[r] = []int{i}, rank
		} else if rank == ranks[r] {
			columns[r] = append(columns[r], i)
		}
	}
	return columns
}

func namesCoordinates(header []string) bool {
	c := candidates(header)
	return c[x] != nil && c[y] != nil || c[latitude] != nil && c[longitude] != nil
}

// A plan has the column of each role that has one. A role that is turned off has a negative column.
type plan map[role]int

func (p plan) has(r role) bool {
	column, ok := p[r]
	return ok && column >= 0
}

func (p plan) roleAt(column int) role {
	for _, r := range roles {
		if p.has(r) && p[r] == column {
			return r
		}
	}
	return ignored
}

// offer gives a role a column, unless either is spoken for.
func (p plan) offer(r role, column int) {
	if _, taken := p[r]; !taken && p.roleAt(column) == ignored {
		p[r] = column
	}
}

// axes returns the roles of the coordinates, or nil if the plan lacks one.
func (p plan) axes() []role {
	switch {
	case p.has(latitude) && p.has(longitude):
		return []role{latitude, longitude}
	case p.has(x) && p.has(y) && p.has(z):
		return []role{x, y, z}
	case p.has(x) && p.has(y):
		return []role{x, y}
	}
	return nil
}

// list writes the plan as a request.
func (p plan) list(width int) string {
	list := make([]string, width)
	for i := range list {
		list[i] = string(p.roleAt(i))
	}
	return strings.Join(list, ",")
}
