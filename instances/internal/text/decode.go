package text

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

type charset struct {
	name string
	encoding.Encoding
}

// Decode returns the text in the bytes of a file.
func Decode(data string) (f File, err error) {
	f.Packed = strings.HasPrefix(data, gzipMark)
	if f.Packed {
		if data, err = unpack(data); err != nil {
			return f, err
		}
	}
	f.Zip = strings.HasPrefix(data, zipMark)
	if f.Zip {
		f.Text = data
		return f, nil
	}
	f.Encoding = "UTF-8"
	head := data[:min(len(data), headSize)]
	set := wideEncoding(head)
	if set == nil && !utf8.ValidString(data) {
		set = declaredEncoding(head)
		if set == nil {
			set = codePage(data)
			f.Guessed = true
		}
		if set == nil {
			f.Encoding = "Windows-1252"
			data = decodeWestern(data)
		}
	}
	if set != nil {
		f.Encoding = set.name
		if data, err = set.NewDecoder().String(data); err != nil {
			return f, fmt.Errorf("it is not valid %s (%w); save it as UTF-8", set.name, err)
		}
	}
	data = PlainSpaces(data)
	for _, end := range []string{"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029"} {
		data = strings.ReplaceAll(data, end, "\n")
	}
	f.Text = strings.TrimRight(data, "\x00\x1a") // Padding, and the end mark of DOS.
	return f, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, or UTF-16 by a zero in every other byte.
func wideEncoding(head string) *charset {
	var zeros [2]int
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return 4*zeros[side] > len(head) && 8*zeros[1-side] < zeros[side] }
	switch {
	case strings.HasPrefix(head, "\xff\xfe\x00\x00"), strings.HasPrefix(head, "\x00\x00\xfe\xff"):
		return &charset{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)}
	case strings.HasPrefix(head, "\xff\xfe"), strings.HasPrefix(head, "\xfe\xff"), mostly(1):
		return &charset{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}
	case mostly(0):
		return &charset{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}
	}
	return nil
}

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)`)

// declaredEncoding returns the code page that an XML file says it is in, or nil.
func declaredEncoding(head string) *charset {
	match := xmlDeclaration.FindStringSubmatch(head)
	if match == nil || strings.HasPrefix(strings.ToUpper(match[1]), "UTF") {
		return nil
	}
	declared, err := htmlindex.Get(match[1])
	if err != nil {
		return nil
	}
	return &charset{match[1], declared}
}

// codePage guesses the Windows code page of a text that is not UTF-8, or returns nil for a Western one.
// Accented letters mostly stand alone among plain ones, while other scripts make runs of high bytes.
func codePage(data string) *charset {
	var high, paired, stray, low, attached, uncyrillic, unkorean int
	data = data[:min(len(data), 1<<20)]
	for i, r := range data {
		if r == utf8.RuneError && data[i] >= utf8.RuneSelf {
			stray++
		}
	}
	for i := 0; i < len(data); i++ {
		lead := data[i]
		if lead < utf8.RuneSelf {
			continue
		}
		high++
		if i > 0 && data[i-1] >= 'A' && data[i-1] <= 'z' {
			attached++
		}
		if lead < 0xa0 {
			low++
		}
		if i+1 == len(data) || data[i+1] < utf8.RuneSelf {
			continue
		}
		i++
		high++
		paired += 2
		if !isCyrillic(lead) || !isCyrillic(data[i]) {
			uncyrillic++
		}
		if lead < 0xb0 || lead > 0xc8 {
			unkorean++
		}
	}
	switch {
	case 3*stray >= high && centralEuropean(data, high):
		return &charset{"Windows-1250", charmap.Windows1250}
	case 3*stray < high || paired < 4 || 5*paired < 2*high:
		return nil
	case 5*low > high:
		return &charset{"Windows-932", japanese.ShiftJIS}
	case 4*paired < 3*high || 4*attached > high:
		return nil
	case 40*uncyrillic <= paired:
		return &charset{"Windows-1251", charmap.Windows1251}
	case unkorean == 0:
		return &charset{"Windows-949", korean.EUCKR}
	}
	return &charset{"Windows-936", simplifiedchinese.GBK}
}

// centralEuropean reports whether a text's high bytes mostly stand in Latin words, and some
// that are letters of Polish or Slovak would be signs such as ³ or £ in a Western text.
func centralEuropean(data string, high int) bool {
	plain := func(i int) bool { return i >= 0 && i < len(data) && data[i] >= 'a' && data[i] <= 'z' }
	latin := 0
	telling := false
	for i := range len(data) {
		if data[i] >= utf8.RuneSelf && (plain(i-1) && plain(i-2) || plain(i+1) && plain(i+2)) {
			latin++
			telling = telling || plain(i+1) && strings.IndexByte("\xb3\xb9\xbf\xa3\xaf\x9f\x9d\xbe", data[i]) >= 0
		}
	}
	return telling && 4*latin >= high
}

func isCyrillic(b byte) bool {
	return b >= 0xc0 || strings.IndexByte("\xa8\xb8\xaa\xba\xaf\xbf\xb2\xb3", b) >= 0
}

// decodeWestern reads as Windows-1252 each byte that is not part of valid UTF-8, as some files mix the two.
func decodeWestern(data string) string {
	var out strings.Builder
	out.Grow(len(data))
	for i, r := range data {
		if r == utf8.RuneError && !strings.HasPrefix(data[i:], "\ufffd") {
			r = charmap.Windows1252.DecodeByte(data[i])
		}
		out.WriteRune(r)
	}
	return out.String()
}
