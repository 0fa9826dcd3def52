package paint

import "github.com/antscope/antscope/internal/picture"

// patterned cuts paths into dashes. The lengths are those of a dash, a gap, a dash and so on, in a unit.
func patterned(paths [][]picture.Point, lengths []float64, unit float64) (cut [][]picture.Point) {
	for _, path := range paths {
		piece := 0
		left := lengths[0] * unit // Of the present dash or gap.
		cut = append(cut, []picture.Point{path[0]})
		at := path[0]
		for next := 1; next < len(path); {
			distance := at.Distance(path[next])
			ends := left < distance
			if ends {
				at = at.Toward(path[next], left/distance)
			} else {
				at = path[next]
				left -= distance
				next++
			}
			if piece%2 == 0 {
				cut[len(cut)-1] = append(cut[len(cut)-1], at)
			} else if ends {
				cut = append(cut, []picture.Point{at})
			}
			if ends {
				piece++
				left = lengths[piece%len(lengths)] * unit
			}
		}
	}
	return cut
}
