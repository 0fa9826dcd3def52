package instances

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkMatrix compares the forms of one matrix of 1,000 cities.
func BenchmarkMatrix(b *testing.B) {
	for _, f := range []struct{ name, cell, row, between, whole string }{
		{"CSV", "%[2]d", "%[2]s", "\n", "%s"},
		{"JSON", "%[2]d", "[%[2]s]", ",", `{"distances": [%s]}`},
		{"nested", `"p%d":%d`, `"p%d":{%s}`, ",", "{%s}"},
	} {
		rows := make([]string, 1000)
		for i := range rows {
			cells := make([]string, len(rows))
			for j := range cells {
				cells[j] = fmt.Sprintf(f.cell, j, (i-j)*(i-j)%9973)
			}
			rows[i] = fmt.Sprintf(f.row, i, strings.Join(cells, ","))
		}
		file := fmt.Sprintf(f.whole, strings.Join(rows, f.between))
		b.Run(f.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := fromText(file, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkReading shows whether ten times the rows cost about ten times as much, in each format.
func BenchmarkReading(b *testing.B) {
	for _, f := range []struct{ name, start, row, end string }{
		{"points", "name,lat,lon\n", "p%d,%d.5,%d.25\n", ""},
		{"roads", "from,to,km\n", "%[2]d,1%03[3]d,%[1]d\n", ""},
		{"JSON", "[", `{"name": "p%d", "lat": %d.5, "lon": %d.25},`, `{"lat": 1, "lon": 1}]`},
		{"GeoJSON", `{"type": "FeatureCollection", "features": [`,
			`{"type": "Feature", "properties": {"name": "p%d"}, "geometry": {"type": "Point", "coordinates": [%[3]d.25, %[2]d.5]}},`, "null]}"},
		{"GPX", "<gpx>", `<wpt lat="%[2]d.5" lon="%[3]d.25"><name>p%[1]d</name></wpt>`, "</gpx>"},
		{"KML", "<kml>", "<Placemark><name>p%d</name><Point><coordinates>%[3]d.25,%[2]d.5</coordinates></Point></Placemark>", "</kml>"},
	} {
		for _, rows := range []int{10_000, 100_000} {
			var data strings.Builder
			for i := range rows {
				fmt.Fprintf(&data, f.row, i+1, i%89, i%179)
			}
			file := f.start + data.String() + f.end
			b.Run(fmt.Sprint(f.name, "/", rows), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := fromText(file, Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
