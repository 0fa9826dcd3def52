package xmlfile

import (
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances/internal/found"
)

func TestEachFormatHasItsOwnOrderOfDegrees(t *testing.T) {
	for _, content := range []string{
		`<gpx><wpt lon="10.75" lat="59.91"><name>Oslo</name></wpt><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>`,
		`<kml><Placemark><name>Oslo</name><Point><coordinates>10.75, 59.91, 23</coordinates></Point></Placemark></kml>`,
	} {
		c, err := Read(content)
		if err != nil || !Is(content) || !slices.Equal(c.Points, []found.Point{{59.91, 10.75}}) || c.Names[0] != "Oslo" {
			t.Errorf("%s: %+v, %v", content, c, err)
		}
	}
}

func TestEdgesListedAtOneEndLeadBothWays(t *testing.T) {
	c, err := Read(`<travellingSalesmanProblemInstance><graph><vertex><edge cost="2.5e0">1</edge></vertex><vertex/>` +
		`</graph></travellingSalesmanProblemInstance>`)
	if err != nil || c.Matrix[1] != 2.5 || c.Matrix[2] != 2.5 {
		t.Errorf("%+v, %v", c, err)
	}
}

func TestAFaultIsNamedWithItsLine(t *testing.T) {
	_, err := Read("<gpx>\n<wpt lat='1' lon='2'/>\n<wpt lat='91' lon='2'/></gpx>")
	if err == nil || !strings.HasPrefix(err.Error(), "line 3: ") {
		t.Error(err)
	}
	if Is("<x> <y>\n1 2") {
		t.Error("a header in angle brackets is taken for XML")
	}
}
