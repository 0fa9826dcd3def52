// Package columns knows what people call the columns of a table, and reads what --columns says of them.
package columns

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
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
var Roles = []Role{ID, Name, X, Y, Z, Lat, Lon, Cluster, LatMin, LatSec, NS, LonMin, LonSec, EW, LatLon, LonLat, XY, From, To, Distance, OneWay}

// headings has what a column of each role may be called, the likeliest first.
var headings = map[Role][]string{
	ID:      strings.Fields("id cityid nodeid pointid placeid stopid locationid # no nr num number index idx node vertex"),
	Name:    strings.Fields("name cityname placename city place town label location stop site ort stadt nom ville nombre ciudad nome"),
	X:       strings.Fields("x xcoord xcoordinate coordx xpos posx easting rechtswert"),
	Y:       strings.Fields("y ycoord ycoordinate coordy ypos posy northing hochwert"),
	Z:       strings.Fields("z zcoord zcoordinate coordz zpos posz"),
	Lat:     strings.Fields("lat latitude lattitude latitud latitudine breite breitengrad breedtegraad szerokość enlem широта 纬度 緯度 위도"),
	Lon:     strings.Fields("lon longitude lng long longtitude longitud longitudine länge laenge längengrad laengengrad lengtegraad długość boylam долгота 经度 経度 經度 경도"),
	Cluster: strings.Fields("cluster clusterid clustername clusterno"),
}

var (
	bracketed = regexp.MustCompile(`[(\[].*[)\]]`)
	hump      = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

// allWords splits a heading such as "stopLat (deg)" into "stop", "lat" and "deg".
func allWords(heading string) []string {
	heading = hump.ReplaceAllString(heading[:min(len(heading), 200)], "$1 $2")
	return strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return !unicode.IsLetter(r) && r != '#' })
}

// words leaves out what stands in brackets, which is mostly a unit.
func words(heading string) []string {
	return allWords(bracketed.ReplaceAllString(heading[:min(len(heading), 200)], ""))
}

// A vocabulary is some words that mean much the same.
type vocabulary []string

func (v vocabulary) has(word string) bool { return slices.Contains(v, word) }

// names reports whether one of a heading's words, or all of them written as one, is in the vocabulary.
func (v vocabulary) names(words []string) bool {
	return slices.ContainsFunc(words, v.has) || v.has(strings.Join(words, ""))
}

// RoleOf returns the role among points that a heading names, and a rank that is lower the more plainly it does so.
// A coordinate may be one word of its heading.
func RoleOf(heading string) (r Role, rank int) {
	if axis, part := PartOf(heading); axis != Ignored && part > Degrees {
		return Ignored, 0
	} else if axis != Ignored && part == Degrees && len(words(heading)) == len(allWords(heading)) {
		return axis, 1
	}
	parts := words(heading)
	whole := strings.Join(parts, "")
	for _, r := range Roles {
		if i := slices.Index(headings[r], whole); i >= 0 && (r == ID || r == Name) {
			return r, i
		} else if i >= 0 {
			return r, 0
		}
	}
	for _, r := range []Role{Lat, Lon, X, Y} {
		if len(parts) <= 3 && vocabulary(headings[r]).names(parts) {
			return r, 1
		}
	}
	return Ignored, 0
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
