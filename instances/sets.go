package instances

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// The sections that list clusters: in GTSPLIB, and in the .clt files of the clustered shortest-path tree problem.
const (
	gtspSets    = "GTSP_SET_SECTION"
	clusterSets = "CLUSTER_SECTION"
)

// A member is a city's number in a file, and the cluster that lists it.
type member struct {
	line    text.Line
	id      int
	cluster string
}

// readGoal reads what a TSPLIB file asks of its cities.
func (in *Instance) readGoal(doc *document) (err error) {
	g := &in.goal
	salesmen, err := doc.salesmen()
	if err != nil {
		return err
	}
	g.Salesmen = max(salesmen, 1)
	g.Open = doc.word("TYPE") == "HPP"
	members, err := doc.readSets(in.size)
	if err != nil {
		return err
	}
	kind := doc.word("TYPE")
	if members == nil && (strings.HasSuffix(kind, "GTSP") || strings.Contains(kind, "CLUSTERED")) {
		return doc.keywords["TYPE"].Errorf("TYPE is %s but there are no clusters; "+
			"check that the file is whole, or write TYPE: TSP", kind)
	}
	cityOf := in.citiesByNumber(doc, members)
	for _, fixed := range []struct {
		keyword string
		city    *int
	}{{"SOURCE_VERTEX", &g.Depot}, {"START_VERTEX", &g.Start}, {"END_VERTEX", &g.End}} {
		if l, ok := doc.keywords[fixed.keyword]; ok {
			id, whole := text.Whole(doc.word(fixed.keyword))
			*fixed.city, ok = cityOf[id]
			if !ok || !whole {
				return l.Errorf("%s is %s, but there is no such city; give the number of one", fixed.keyword, text.Quote(l.Text))
			}
		}
	}
	if err := in.readDepot(doc, cityOf); err != nil {
		return err
	}
	if members != nil {
		if g.Clusters, err = in.clustersOf(members, cityOf); err != nil {
			return err
		}
		in.noteOwnProblem(doc)
	}
	if !g.isValid(in.size) {
		return cmp.Or(doc.keywords["START_VERTEX"], doc.keywords["END_VERTEX"], doc.keywords["TYPE"]).Errorf(
			"a path (TYPE HPP) has no clusters or salesmen, and only a path has a START_VERTEX and another END_VERTEX; " +
				"remove what does not apply")
	}
	return nil
}

// citiesByNumber returns the city for each number that the clusters and the keywords may use.
// Those are the ids, unless there is a 0 that is no id. Then they count the cities from 0.
func (in *Instance) citiesByNumber(doc *document, members []member) map[int]int {
	byID := in.citiesByID()
	_, isZeroAnID := byID[0]
	usesZero := doc.word("SOURCE_VERTEX") == "0" || slices.ContainsFunc(members, func(m member) bool { return m.id == 0 })
	if isZeroAnID || members == nil || !usesZero {
		return byID
	}
	ids := slices.Sorted(slices.Values(in.allIDs()))
	in.note("the clusters and SOURCE_VERTEX count the cities from 0, so 0 is read as city %d, and so on", ids[0])
	byPosition := map[int]int{}
	for i, id := range ids {
		byPosition[i] = byID[id]
	}
	return byPosition
}

// salesmen reads SALESMEN, which LKH and others call VEHICLES. It returns 0 if the file has neither.
func (d *document) salesmen() (int, error) {
	salesmen, err := d.count("SALESMEN", "salesmen")
	if err != nil {
		return 0, err
	}
	vehicles, err := d.count("VEHICLES", "vehicles")
	if err == nil && salesmen != 0 && vehicles != 0 && salesmen != vehicles {
		err = d.keywords["VEHICLES"].Errorf("VEHICLES is %d but SALESMEN is %d; keep one", vehicles, salesmen)
	}
	return max(salesmen, vehicles), err
}

// readDepot reads a DEPOT_SECTION, which may list one city.
func (in *Instance) readDepot(doc *document, cityOf map[int]int) error {
	for l, field := range doc.sections["DEPOT_SECTION"].fields() {
		if field == "-1" {
			break
		}
		id, whole := text.Whole(field)
		city, known := cityOf[id]
		switch {
		case !whole || !known:
			return l.Errorf("the depot is %s, but there is no such city; give the number of one", text.Quote(field))
		case in.goal.Depot != none && in.goal.Depot != city:
			return l.Errorf("city %d is a second depot, but all routes start at one; keep one", id)
		}
		in.goal.Depot = city
	}
	return nil
}

func (in *Instance) noteOwnProblem(doc *document) {
	switch doc.word("TYPE") {
	case "CLUSTERED_TSP":
	case "CLUSTERED_TREE", "NON_EUC_CLUSTERED_TREE":
		in.note("every city of each cluster is visited, on routes from the depot: this is not the file's tree problem, " +
			"so its optimum does not apply")
	default:
		in.note("every city of each cluster is visited, unlike in the generalised TSP, which visits one, " +
			"so that problem's optimum does not apply")
	}
}

// readSets reads a list for each cluster: its number, those of its cities, and −1. A list may run over several lines.
func (d *document) readSets(size int) (members []member, err error) {
	heading := gtspSets
	counter := "GTSP_SETS"
	if !d.has(heading) && (d.has(clusterSets) || d.word("NUMBER_OF_CLUSTERS") != "") {
		heading = clusterSets
		counter = "NUMBER_OF_CLUSTERS"
	}
	declared, err := d.count(counter, "clusters")
	if err != nil {
		return nil, err
	}
	cluster := ""
	lineOf := map[string]int{}
	listed := 0
	for l, field := range d.sections[heading].fields() {
		id, err := cityNumber(l, field)
		switch {
		case field == "-1" && cluster != "" && listed == len(members):
			return nil, l.Errorf("cluster %s has no cities; give it some, or remove it", cluster)
		case field == "-1":
			cluster = ""
		case err != nil:
			return nil, err
		case cluster == "":
			cluster = strconv.Itoa(id)
			listed = len(members)
			if earlier, seen := lineOf[cluster]; seen {
				return nil, l.Errorf("cluster %s is already on line %d; give each cluster its own number", cluster, earlier)
			}
			lineOf[cluster] = l.Number
		case len(members) > size: // Some city is listed twice, which is reported with its cluster.
			return members, nil
		default:
			members = append(members, member{l, id, cluster})
		}
	}
	if declared != 0 && declared != len(lineOf) {
		return nil, d.keywords[counter].Errorf("%s is %d but %s lists %d; "+
			"correct it, and check that each list ends in -1 and that the file is whole",
			counter, declared, heading, len(lineOf))
	}
	return members, nil
}

func (in *Instance) clustersOf(members []member, cityOf map[int]int) ([]string, error) {
	clusters := make([]string, in.size)
	for _, m := range members {
		city, ok := cityOf[m.id]
		switch {
		case !ok:
			return nil, m.line.Errorf("cluster %s lists city %d, but there is no such city; correct the number", m.cluster, m.id)
		case clusters[city] != "":
			return nil, m.line.Errorf("%s is in cluster %s and again in cluster %s; "+
				"clusters must not overlap, so keep it in one",
				in.mention(city), clusters[city], m.cluster)
		}
		clusters[city] = m.cluster
	}
	return clusters, nil
}
