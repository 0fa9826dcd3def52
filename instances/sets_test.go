package instances

import (
	"reflect"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestClustersFromFiles(t *testing.T) {
	for _, c := range []struct {
		data, depot, note string
		want              Fleet
	}{
		{"TYPE: GTSP\n" + fourNodes + "GTSP_SET_SECTION:\n2 1 4 -1\n1 2\n3 -1", "", "generalised TSP", Fleet{0, 1, [][]int{{1, 2}, {3}}, true}},
		{fourNodes + "GTSP_SET_SECTION\n1 1 -1 2 2 3 4 -1", "", "which held nothing else", Fleet{0, 1, [][]int{{1, 2, 3}}, true}},
		{fourNodes + "GTSP_SET_SECTION\n1 1 2 -1\n2 3 4 -1", "4", "out of cluster 2", Fleet{3, 1, [][]int{{0, 1}, {2}}, true}},
		{fourNodes + "CLUSTER_SECTION:\nSOURCE_VERTEX: 2\n1 0 1 -1\n2 2 3 -1", "", "city 3, is taken out", Fleet{2, 1, [][]int{{0, 1}, {3}}, true}},
		{fourNodes + "CLUSTER_SECTION:\nSOURCE_VERTEX: 2\n1 1 2 -1\n2 3 4 -1", "", "city 2, is taken out", Fleet{1, 1, [][]int{{0}, {2, 3}}, true}},
		{fourNodes + "CLUSTER_SECTION:\nSOURCE_VERTEX: 0\n1 1 -1\n2 2 3 -1", "", "from 0", Fleet{0, 1, [][]int{{1}, {2, 3}}, true}},
		{"x,y,Cluster\n0,0,\n1,0,west\n2,0,east\n3,0,west", "", "", Fleet{0, 1, [][]int{{1, 3}, {2}}, true}},
		{"name,cluster,x,y\nA,1,0,0\nB,0,1,0\nC,0,2,0\nD,1,3,0", "c", "(C), is taken out", Fleet{2, 1, [][]int{{1}, {0, 3}}, true}},
	} {
		in := loadWith(t, c.data, Options{Depot: c.depot})
		if !reflect.DeepEqual(in.Fleet(), &c.want) {
			t.Errorf("%q: %+v, want %+v", c.data, in.Fleet(), c.want)
		}
		checkNote(t, c.data, in, c.note)
	}
}

func TestAClusteredFileHasNoOptimumThoughItsCitiesDo(t *testing.T) {
	in := mustLoad(t, fixture.Data(t, "samples/11eil51.gtsp"))
	if _, known := in.Optimum(); known || len(in.Fleet().Clusters) != 11 {
		t.Errorf("optimum known: %v, %d clusters", known, len(in.Fleet().Clusters))
	}
}

const namedNodes = "id,name,x,y\n30,Ayr,0,0\n10,La Paz,3,0\n20,\"Cork, IE\",3,4\n40,=Deal,0,4"

// tourFiles are ways to write the tour 10, 30, 40, 20 of namedNodes.
var tourFiles = []string{
	"NAME : a.tour\nCOMMENT : Length = 14\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n10\n30\n40\n20\n-1\nEOF\n",
	"10 30 40 20", "10\n30\n# then\n40\n20\n10\n", "10,30,40,20", "[10, 30, 40, 20]", "10 -> 30 -> 40 -> 20 -> 10", "4\n10\n30\n40\n20",
	"4\n1 0 3\n2\n", "1 0 3 2", "4 4\n1 0 3\n0 3 4\n3 2 3\n2 1 4\n",
	"la paz\nAyr\n=Deal\nCork, IE",
	`{"instance": "a", "tour": [10, 30, 40, 20], "length": 14}`,
	"order,id,name,x,y,distance\n1,10,La Paz,3,0,4\n2,30,Ayr,0,0,3\n3,40,'=Deal,0,4,4\n4,20,\"Cork, IE\",3,4,3\n",
	"10-30-40-20-10", "10 - 30 - 40 - 20", "La Paz → Ayr → =Deal → 20", "La Paz-Ayr-40-20", "(10, 30, 40, 20)", "['La Paz', 'Ayr', '=Deal', 20]",
	"2 1 4 3", "2=>1=>4=>3", "Path\n1\n0\n3\n2\n1", "four\n14\n10\n30\n40\n20", "14\n1\n0\n3\n2", "14.0 0\n1 0 3 2", "4\n14\n1 0 3 2", "10 30 40 20\n14",
	"tour cost: 14\ntour: [10,30,40,20]", "Route for vehicle 0:\n 1 -> 0 -> 3 -> 2 -> 1\nRoute distance: 14miles", "Best tour of 4 towns\n10 30 40 20\nCost 14",
	"1. La Paz\n2. Ayr\n3. =Deal\n4. Cork, IE", "step,city\n2,Ayr\n1,La Paz\n3,40\n4,20", "from,to,km\n10,30,3\n30,40,4\n40,20,3\n20,10,4",
	`{"path": ["La Paz", "Ayr", 40, 20]}`, "0 0 3 0 3 4 0 4 output 2 1 4 3 2",
	"x,y\n3,0\n0,0\n0,4\n3,4\n3,0", "3,0\n0,0\n0,4\n3,4", "([1, 0, 3, 2], 14.0)", "14 1 0 3 2", "[(10, 30), (30, 40), (40, 20), (20, 10)]",
	"started\niteration 1: [1, 0, 3, 2]\niteration 2: [1, 0, 3, 2]\ndone in 3 s",
	"Order;ID\n3;40\n1;10\n4;20\n2;30\n", "name\nLa Paz\nAyr\n'=Deal\n\"Cork, IE\"",
}

func TestTourForms(t *testing.T) {
	in := loadText(t, namedNodes)
	for _, data := range tourFiles {
		if routes, err := in.LoadRoutes(fixture.Write(t, "a", data)); err != nil || !reflect.DeepEqual(routes, [][]int{{1, 0, 3, 2}}) {
			t.Errorf("%q: %v, %v", data, routes, err)
		}
	}
	for data, want := range map[string]string{
		"": "has no tour", "{}": "has no tour", `{"tour": "a"}`: "not the JSON of a result", "10\n30\n30": "line 3: city 30 (Ayr) is visited twice",
		"10 30 10 40 20": "visited twice", "10 Oslo": `"Oslo" is not the id or the name`, "10 30 40 20.5": "not the id", "order,id\nfirst,10": "line 2",
		"50 10 30 40 20": "has no city 50", "10 30 40 20\n50": "has no city 50", "it 1 [1, 0, 3, 2]\nit 2 [0, 1, 3, 2]": "line 2: a second tour",
		"x,y\n3,0\n1,1":      "no city where stop 2 is",
		"30\n10\n30\n40\n20": "visited twice", "50\n10\n30\n40\n20": "has no city 50", "Tour\n10\nOslo\n30\n40\n20": `line 3: "Oslo"`,
	} {
		if _, err := in.parseRoutes(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", data, err, want)
		}
	}
}

// routeFiles are ways to write the routes 1, 3, 2 and 1, 5, 4, 6.
var routeFiles = []string{
	"TOUR_SECTION\n1\n3\n2\n-1\n1\n5\n4\n6\n-1\n-1\nEOF", "1 3 2\n1 5 4 6", "1 3 2 1\n1 5 4 6 1", "3 2 1 -1 4 6 1 5", "[[1, 3, 2], [1, 5, 4, 6]]",
	"Route #1: 1 3 2\nLength: 4\nRoute #2: 1 5 4 6\nCost 26", "0-2-1-0\n0-4-3-5-0",
	`{"routes": [[1, 3, 2], [1, 5, 4, 6]]}`,
	"salesman,order,id,cluster,distance\n1,1,1,,1\n1,2,3,1,2\n1,3,2,1,1\n2,1,1,,12\n2,2,5,2,11\n2,3,4,2,1\n2,4,6,2,2",
}

func TestRouteForms(t *testing.T) {
	in := loadWith(t, sixInLine, Options{Salesmen: 2, Clusters: 2})
	for _, data := range routeFiles {
		if routes, err := in.parseRoutes(data); err != nil || !reflect.DeepEqual(routes, [][]int{{0, 2, 1}, {0, 4, 3, 5}}) {
			t.Errorf("%q: %v, %v", data, routes, err)
		}
	}
	for data, want := range map[string]string{
		"1 2 3 4 5 6": "1 route for 2 salesmen", "1 2 3 4 5 6 -1 1": "no work", "1 2 3 -1 4 5 6": "starts at the depot", "1 2 -1 1 3 4 5 6": "second time",
	} {
		if _, err := in.parseRoutes(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", data, err, want)
		}
	}
}
