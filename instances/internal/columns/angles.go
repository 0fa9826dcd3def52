package columns

import "strings"

// A Part is a piece of an angle that has a column of its own.
type Part int

// The parts.
const (
	NoPart Part = iota
	Degrees
	Minutes
	Seconds
	Hemisphere
)

var (
	partNames = map[Part]vocabulary{
		Degrees:    vocabularies["degrees"],
		Minutes:    vocabularies["minutes"],
		Seconds:    vocabularies["seconds"],
		Hemisphere: vocabularies["hemisphere"],
	}
	partSigns = strings.NewReplacer("''", " sec", `"`, " sec", "″", " sec", "'", " min", "′", " min")
)

// PartOf reads a heading such as "lat_min", "LonS" or "seconds". The axis is Ignored if it names none.
func PartOf(heading string) (axis Role, part Part) {
	whole := strings.Join(allWords(partSigns.Replace(heading)), "")
	for _, axis := range []Role{Lat, Lon} {
		for _, name := range axis.vocabulary() {
			if rest, ok := strings.CutPrefix(whole, name); ok && partNamed(rest) != NoPart {
				return axis, partNamed(rest)
			}
		}
	}
	switch whole {
	case "ns", "northsouth":
		return Lat, Hemisphere
	case "ew", "we", "eastwest":
		return Lon, Hemisphere
	case "dir", "direction", "ref", "h": // Alone, these may be anything.
		return Ignored, NoPart
	}
	return Ignored, partNamed(whole)
}

func partNamed(word string) Part {
	for part, names := range partNames {
		if names.has(word) {
			return part
		}
	}
	return NoPart
}

// OrderOf reads the heading of a cell with both coordinates, such as "lng, lat".
// It returns Ignored if that tells no order.
func OrderOf(heading string) Role {
	whole := strings.Join(allWords(heading), "")
	latitude := strings.Index(whole, "lat")
	longitude := max(strings.Index(whole, "lon"), strings.Index(whole, "lng"))
	switch {
	case latitude >= 0 && longitude > latitude:
		return LatLon
	case longitude >= 0 && latitude > longitude:
		return LonLat
	case strings.Contains(whole, "xy"):
		return XY
	}
	return Ignored
}
