package instances

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/suggest"
)

// parseTSPLIB reads a .tsp or .atsp file as TSPLIB95 (Reinelt, 1995) defines it.
func parseTSPLIB(name, text string) (*Instance, error) {
	doc, err := parseDocument(text)
	if err != nil {
		return nil, err
	}
	if err := refuseOtherProblems(doc); err != nil {
		return nil, err
	}
	size, err := doc.dimension()
	if err != nil {
		return nil, err
	}
	m, assumed, err := declaredMetric(doc)
	if err != nil {
		return nil, err
	}
	var in *Instance
	if m == explicit {
		in, err = readMatrixInstance(name, doc, size)
	} else {
		in, err = readCoordinateInstance(name, doc, size, m)
	}
	if err != nil {
		return nil, err
	}
	if assumed && m != explicit {
		in.note("the file names no EDGE_WEIGHT_TYPE, so the metric real (unrounded straight lines) was assumed; --metric chooses another")
	}
	if doc.word("TYPE") == "TSP" && !in.symmetric {
		in.note("TYPE is TSP but the matrix is not symmetric, so it is read as asymmetric")
	}
	return in, nil
}

// otherProblems names the TSPLIB types that are not plain travelling salesman problems.
var otherProblems = map[string]string{
	"CVRP": "a vehicle routing problem",
	"SOP":  "a sequential ordering problem",
	"HCP":  "a Hamiltonian cycle problem",
	"TOUR": "a tour",
}

// refuseOtherProblems rejects anything in the file that would change the problem if it were honoured.
func refuseOtherProblems(doc document) error {
	if kind := doc.word("TYPE"); kind != "" && kind != "TSP" && kind != "ATSP" {
		what, ok := otherProblems[kind]
		if !ok {
			what = "another kind of problem"
		}
		return doc.keywords["TYPE"].errorf("TYPE %s is %s; give an instance of TYPE TSP or ATSP", kind, what)
	}
	for _, section := range slices.Sorted(maps.Keys(doc.sections)) {
		switch section {
		case "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION":
		case "FIXED_EDGES_SECTION":
			return errors.New("fixed edges (FIXED_EDGES_SECTION) are not supported; remove that section to solve the instance without them")
		default:
			return fmt.Errorf("%s is not supported; remove that section to solve the plain travelling salesman problem", section)
		}
	}
	return nil
}

func declaredMetric(doc document) (m *metric, assumed bool, err error) {
	name := doc.word("EDGE_WEIGHT_TYPE")
	if name == "" {
		if _, ok := doc.sections["EDGE_WEIGHT_SECTION"]; ok {
			return explicit, true, nil
		}
		return unrounded, true, nil
	}
	if m := metricNamed(name); m != nil {
		return m, false, nil
	}
	var names []string
	for _, m := range tsplibMetrics {
		names = append(names, m.name)
	}
	return nil, false, doc.keywords["EDGE_WEIGHT_TYPE"].errorf("EDGE_WEIGHT_TYPE %s is not supported; %s", name, suggest.Hint(name, names))
}

func readCoordinateInstance(name string, doc document, size int, m *metric) (*Instance, error) {
	lines := doc.sections["NODE_COORD_SECTION"]
	if len(lines) == 0 {
		return nil, errors.New("the file has no cities; a TSPLIB file lists them under NODE_COORD_SECTION or EDGE_WEIGHT_SECTION")
	}
	ids, points, err := readPoints(lines, m.axes, size)
	if err != nil {
		return nil, err
	}
	in := fromCoordinates(name, points, m)
	in.ids = ids
	return in, nil
}

// readPoints reads lines of an id and coordinates. A size of 0 accepts any number of them.
func readPoints(lines []line, axes, size int) (ids []int, points []point, err error) {
	if len(lines) > maxCities {
		return nil, nil, fmt.Errorf("there are %d cities; the limit is %d", len(lines), maxCities)
	}
	ids, points = make([]int, len(lines)), make([]point, len(lines))
	seen := make(map[int]int, len(lines))
	for i, l := range lines {
		fields := strings.Fields(l.text)
		if len(fields) != axes+1 {
			return nil, nil, l.errorf("expected a city's number and %d coordinates, but found %s", axes, quote(l.text))
		}
		if ids[i], err = l.id(fields[0]); err != nil {
			return nil, nil, err
		}
		if earlier, ok := seen[ids[i]]; ok {
			return nil, nil, l.errorf("city %d is already on line %d; give each city its own number", ids[i], earlier)
		}
		seen[ids[i]] = l.number
		for axis, field := range fields[1:] {
			if points[i][axis], err = l.float(field); err != nil {
				return nil, nil, err
			}
		}
	}
	if size != 0 && size != len(lines) {
		return nil, nil, fmt.Errorf("DIMENSION is %d but there are %s; correct it, or check that the file is whole",
			size, format.Count(len(lines), "city", "cities"))
	}
	return ids, points, nil
}
