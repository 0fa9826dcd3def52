package ui

import (
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestATableIsImportedByClicksAlone(t *testing.T) {
	path := fixture.Write(t, "towns.csv", "Oslo,59.91,10.75\nBergen,60.39,5.32\nHamar,tbd,11.07\nBodø,67.28,14.40\nAlta,69.97,23.27\n")
	atEachShape(t, func(p pilot) {
		p.keys("o " + path + " enter")
		p.sees("not read")
		p.clickOn("Hamar")
		p.clickOn("leave out")
		p.sees("4 cities")
		p.clickOn("x ▾")
		p.clickOn("latitude")
		p.clickOn("✓ 5")
		p.sees("3 cities")
		p.clickOn(" Open ")
		want := instances.Options{Lines: "1:2,4,6:", Columns: "name=1,lat=2,lon=3"}
		if j := p.env.Runs.Chosen().Job; j.Options != want || j.Instance.Metric() != "latlon" || p.shows("Reading") {
			t.Fatalf("%+v\n%s", j.Options, p.text())
		}
		p.keys("F")
		p.sees("--lines 1:2,4,6:")
		p.keys("esc")
		p.sees("iteration")
	})
}
