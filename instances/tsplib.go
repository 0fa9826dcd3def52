package instances

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/internal/base/suggest"
)

// parseTSPLIB reads a .tsp or .atsp file as TSPLIB95 (Reinelt, 1995) defines it, or a variant with clusters.
func parseTSPLIB(name, content string, o Options) (*Instance, error) {
	doc, err := parseDocument(content)
	if err != nil {
		return nil, err
	}
	if err := refuseOtherProblems(&doc); err != nil {
		return nil, err
	}
	size, err := doc.count("DIMENSION", "cities")
	if err != nil {
		return nil, err
	}
	m, assumed, err := declaredMetric(&doc)
	if err != nil {
		return nil, err
	}
	var in *Instance
	if m == explicit {
		in, err = readMatrixInstance(name, &doc, size)
	} else {
		in, err = readCoordinateInstance(name, &doc, size, m)
	}
	if err != nil {
		return nil, err
	}
	in.reading = Reading{Format: "TSPLIB", Evidence: []string{"it has TSPLIB's keywords"}}
	in.notes = doc.notes
	if assumed && m != explicit && o.Metric == "" {
		in.note("the file names no EDGE_WEIGHT_TYPE, so the metric real (unrounded straight lines) was assumed; " +
			"--metric chooses another")
	}
	if m != explicit && doc.has("EDGE_WEIGHT_SECTION") {
		in.note("EDGE_WEIGHT_TYPE is %s, so the EDGE_WEIGHT_SECTION is passed over; write EXPLICIT to use it", m.name)
	}
	if doc.word("TYPE") == "TSP" && !in.symmetric {
		in.note("TYPE is TSP but the matrix is not symmetric, so it is read as asymmetric")
	}
	return in, in.readGoal(&doc)
}

// ownProblems has the values of TYPE that are read.
var ownProblems = strings.Fields("TSP ATSP STSP HPP MTSP GTSP AGTSP CLUSTERED_TSP CLUSTERED_TREE " +
	"NON_EUC_CLUSTERED_TREE")

const vehicleRouting = "a vehicle routing problem"

// otherProblems names the types, and the sections, of problems that are not travelling salesman problems.
var otherProblems = map[string]string{
	"VRP": vehicleRouting, "CVRP": vehicleRouting, "ACVRP": vehicleRouting, "DCVRP": vehicleRouting,
	"OVRP": vehicleRouting, "VRPTW": vehicleRouting, "CVRPTW": vehicleRouting, "DEMAND_SECTION": vehicleRouting,
	"TSPTW": "a problem with time windows", "TIME_WINDOW_SECTION": "a problem with time windows",
	"PDTSP": "a pickup and delivery problem", "PICKUP_AND_DELIVERY_SECTION": "a pickup and delivery problem",
	"HCP": "a Hamiltonian cycle problem", "EDGE_DATA_SECTION": "a Hamiltonian cycle problem or another on a sparse graph",
	"SOP":  "a sequential ordering problem",
	"OP":   "an orienteering problem",
	"TOUR": "a tour, which `antscope score INSTANCE TOUR` checks",
}

// refuseOtherProblems rejects anything in the file that would change the problem if it were honoured.
func refuseOtherProblems(doc *document) error {
	if kind := doc.word("TYPE"); kind != "" && !slices.Contains(ownProblems, kind) {
		what := cmp.Or(otherProblems[kind], "another kind of problem")
		if strings.Contains(kind, "VRP") {
			what = vehicleRouting
		}
		return doc.keywords["TYPE"].Errorf("TYPE %s is %s; give an instance of TYPE TSP, ATSP or GTSP", kind, what)
	}
	if doc.has("TOUR_SECTION") && len(doc.sections) == 1 {
		return found.ErrTour
	}
	for _, heading := range slices.Sorted(maps.Keys(doc.sections)) {
		start := doc.sections[heading][0]
		switch heading {
		case "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION",
			"TOUR_SECTION", "DEPOT_SECTION", gtspSets, clusterSets:
		case "FIXED_EDGES_SECTION":
			return start.Errorf("fixed edges (FIXED_EDGES_SECTION) are not supported; " +
				"remove that section to solve the instance without them")
		default:
			cause := "is not supported"
			if what, ok := otherProblems[heading]; ok {
				cause = "belongs to " + what
			} else if meant, ok := suggest.Nearest(heading, []string{"NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION"}); ok {
				return start.Errorf("%s is not a section; did you mean %s?", heading, meant)
			}
			return start.Errorf("%s %s; remove that section to solve the plain travelling salesman problem", heading, cause)
		}
	}
	return nil
}

func declaredMetric(doc *document) (m *metric, assumed bool, err error) {
	name := doc.word("EDGE_WEIGHT_TYPE")
	if name == "" {
		if doc.has("EDGE_WEIGHT_SECTION") {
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
	return nil, false, doc.keywords["EDGE_WEIGHT_TYPE"].Errorf("EDGE_WEIGHT_TYPE %s is not supported; %s",
		name, suggest.Hint(name, names))
}

var errNoCities = errors.New("the file has no cities; " +
	"a TSPLIB file lists them under NODE_COORD_SECTION or EDGE_WEIGHT_SECTION")

func readCoordinateInstance(name string, doc *document, size int, m *metric) (*Instance, error) {
	axes := m.axes
	if m == unrounded && doc.word("NODE_COORD_TYPE") == "THREED_COORDS" {
		axes = 3
	}
	nodes, err := doc.readNodes("NODE_COORD_SECTION", axes, size)
	switch {
	case err != nil:
		return nil, err
	case len(nodes.points) == 0 && doc.has("EDGE_WEIGHT_SECTION"):
		return nil, fmt.Errorf("EDGE_WEIGHT_TYPE is %s, but there is a matrix and no NODE_COORD_SECTION; "+
			"write EXPLICIT to use the matrix", m.name)
	case len(nodes.points) == 0:
		return nil, errNoCities
	}
	in := fromCoordinates(name, nodes.points, m)
	in.ids = nodes.ids
	in.names = nodes.names
	return in, nil
}
