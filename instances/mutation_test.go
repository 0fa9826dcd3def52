package instances

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

var token = regexp.MustCompile(`[\pL_]+|-?[\d.]+|(?s:.)`)

// damage drops, repeats, swaps or replaces some words, marks or lines. That gets further into a reader than changed bytes do.
func damage(random *repro.Stream, data string) string {
	odd := []string{"", "0", "-1", "1", "2", "3", "1e400", "inf", "NA", "null", "x", "y", "N", "W", ",", ";", " ", "\t", "\n", `"`, "[]", "{}", "\x1b", "#", "-"}
	for range 1 + random.Below(3) {
		pieces := token.FindAllString(data, -1)
		if random.Below(3) == 0 {
			pieces = strings.SplitAfter(data, "\n")
		}
		if len(pieces) == 0 {
			break
		}
		i := random.Below(len(pieces))
		j := random.Below(len(pieces))
		switch random.Below(5) {
		case 0:
			pieces = slices.Delete(pieces, min(i, j), max(i, j))
		case 1:
			pieces = slices.Insert(pieces, i, pieces[j])
		case 2:
			pieces[i], pieces[j] = pieces[j], pieces[i]
		default:
			pieces[i] = odd[random.Below(len(odd))]
		}
		data = strings.Join(pieces, "")
	}
	return data
}

func TestDamagedFilesAreReadSoundlyOrRefused(t *testing.T) {
	seeds := instanceSeeds()
	requests := []string{"points", "matrix", "roads", "one-way", "2,3", "from=1,to=2", "distance=3", "latlon=2", "lat=1,latmin=2,lon=3", "name=2", "list=a"}
	random := repro.NewStream(5)
	for range 4000 {
		s := seeds[random.Below(len(seeds))]
		if random.Below(4) == 0 {
			s.columns = requests[random.Below(len(requests))]
		}
		checkSoundOrRefused(t, damage(&random, s.data), s.columns)
	}
}

// instanceSeeds returns the files of the other tests, good and bad.
func instanceSeeds() []sample {
	seeds := slices.Concat(roadLists, triangles, namedTriangles, degreeTables, mapFiles, roadTables, literals)
	for _, files := range []map[string]string{pointTables, matrixTables, badFiles, unreadable, badFormats} {
		for _, data := range slices.Sorted(maps.Keys(files)) {
			if len(data) < 1000 {
				seeds = append(seeds, sample{data: data})
			}
		}
	}
	return seeds
}
