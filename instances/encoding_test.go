package instances

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestEncodingsLineEndsAndGzipChangeNothing(t *testing.T) {
	for _, c := range []struct {
		encoding.Encoding
		name, first, second string
	}{
		{unicode.UTF8BOM, "UTF-8", "Köln", "東京"},
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16", "Köln", "東京"},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16", "Köln", "東京"},
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16", "Köln", "Bonn"},
		{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "UTF-16", "Köln", "Bonn"},
		{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32", "Köln", "東京"},
		{charmap.Windows1252, "Windows-1252", "Größe", "São João d’Éça"},
		{charmap.Windows1252, "Windows-1252", "Conceição", "Assunção"},
		{charmap.Windows1250, "Windows-1250", "Łódź", "Wrocław"},
		{charmap.Windows1251, "Windows-1251", "Москва", "Орёл"},
		{simplifiedchinese.GBK, "Windows-936", "北京", "重庆"},
		{japanese.ShiftJIS, "Windows-932", "東京", "さいたま"},
		{korean.EUCKR, "Windows-949", "서울", "부산"},
	} {
		for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			data, err := c.NewEncoder().String(strings.Join([]string{"name,x,y", c.first + ",0,0", c.second + ",3,4", ""}, end))
			if err != nil {
				t.Fatal(err)
			}
			for file, data := range map[string]string{"towns.CSV": data, "towns.csv.gz": packed(t, data)} {
				in := mustLoad(t, fixture.Write(t, file, data))
				if !slices.Equal(in.names, []string{c.first, c.second}) || in.Distance(0, 1) != 5 || in.Reading().Encoding != c.name || in.Name() != "towns" {
					t.Errorf("%s with %q: %s has %q, read as %+v", c.name, end, in.Name(), in.names, in.Reading())
				}
			}
		}
	}
}

func TestNamesArePlainText(t *testing.T) {
	in := loadText(t, "name,x,y,cluster\n\x1b]0;t\a,0,0,\n\"a\nb\u202e\",1,0,\x1b[2J\nKo\u0308ln\x00\uffff,2,0,c\n'=1+1,3,0,c")
	if want := []string{"?]0;t?", "a b?", "Köln", "=1+1"}; !slices.Equal(in.names, want) || in.ClusterName(1) != "?[2J" {
		t.Errorf("names %q, cluster %q", in.names, in.ClusterName(1))
	}
}
