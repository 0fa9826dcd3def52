package text

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
)

func TestDecodeUndoesEachEncoding(t *testing.T) {
	for want, written := range map[string]encoding.Encoding{
		"Köln,1,2\nZürich,3,4":   charmap.Windows1252,
		"Москва,1,2\nКазань,3,4": charmap.Windows1251,
		"北京,1,2\n乌鲁木齐,3,4":       simplifiedchinese.GBK,
		"東京,1,2\nKöln,3,4":       unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"Oslo,1,2\nBodø,3,4":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, err := written.NewEncoder().String(strings.ReplaceAll(want, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		if file, err := Decode(data); err != nil || file.Text != want {
			t.Errorf("%q is read as %q in %s: %v", want, file.Text, file.Encoding, err)
		}
	}
}

func TestPlainSpaces(t *testing.T) {
	for written, want := range map[string]string{
		"1\u20032\u30003\u200b":     "1 2 3",
		"100\u00a0200":              "100 200",
		"A 1\u00a0234 5\u00a06":     "A 1\u00a0234 5 6",
		"A 1.5\u00a0234":            "A 1.5 234",
		"\ufeffx\ty\n1\u202f000\t2": "x\ty\n1\u202f000\t2",
	} {
		if got := PlainSpaces(written); got != want {
			t.Errorf("%q gives %q, want %q", written, got, want)
		}
	}
}

func TestAnAmbiguousNumberFollowsTheOthers(t *testing.T) {
	for _, c := range []struct {
		other, cell string
		want        float64
	}{
		{"2.5", "1,234", 1234},
		{"2,5", "1,234", 1.234},
		{"2,5", "1.234", 1234},
		{"7", "1.234", 1.234},
		{"7", "1 234,5", 1234.5},
		{"7", "−1.5e3", -1500},
	} {
		var style Style
		style.Learn(c.other)
		style.Learn(c.cell)
		if got, err := style.Float(Line{}, c.cell); err != nil || got != c.want {
			t.Errorf("%+v: %v, %v", c, got, err)
		}
	}
	for _, cell := range []string{"1,234", "0x10", "NaN", "1e400", ""} {
		if got, err := new(Style).Float(Line{Number: 3}, cell); err == nil || !strings.HasPrefix(err.Error(), "line 3: ") {
			t.Errorf("%q: %v, %v", cell, got, err)
		}
	}
}

func TestNestingIsMeasuredOutsideOfTexts(t *testing.T) {
	deep := strings.Repeat("[", MaxDepth+1)
	if CheckJSONNesting(deep) == nil || CheckJSONNesting(`["\"`+deep+`"]`) != nil {
		t.Error("JSON")
	}
	deep = strings.Repeat("<a>", MaxDepth+1)
	if CheckXMLNesting(deep) == nil || CheckXMLNesting("<a><![CDATA["+deep+"]]></a>") != nil {
		t.Error("XML")
	}
}
