#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 9379:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const ANY = Symbol('SemVer ANY')
// hoisted class for cyclic dependency
class Comparator {
  static get ANY () {
    return ANY
  }

  constructor (comp, options) {
    options = parseOptions(options)

    if (comp instanceof Comparator) {
      if (comp.loose === !!options.loose) {
        return comp
      } else {
        comp = comp.value
      }
    }

    comp = comp.trim().split(/\s+/).join(' ')
    debug('comparator', comp, options)
    this.options = options
    this.loose = !!options.loose
    this.parse(comp)

    if (this.semver === ANY) {
      this.value = ''
    } else {
      this.value = this.operator + this.semver.version
    }

    debug('comp', this)
  }

  parse (comp) {
    const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR]
    const m = comp.match(r)

    if (!m) {
      throw new TypeError(`Invalid comparator: ${comp}`)
    }

    this.operator = m[1] !== undefined ? m[1] : ''
    if (this.operator === '=') {
      this.operator = ''
    }

    // if it literally is just '>' or '' then allow anything.
    if (!m[2]) {
      this.semver = ANY
    } else {
      this.semver = new SemVer(m[2], this.options.loose)
    }
  }

  toString () {
    return this.value
  }

  test (version) {
    debug('Comparator.test', version, this.options.loose)

    if (this.semver === ANY || version === ANY) {
      return true
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    return cmp(version, this.operator, this.semver, this.options)
  }

  intersects (comp, options) {
    if (!(comp instanceof Comparator)) {
      throw new TypeError('a Comparator is required')
    }

    if (this.operator === '') {
      if (this.value === '') {
        return true
      }
      return new Range(comp.value, options).test(this.value)
    } else if (comp.operator === '') {
      if (comp.value === '') {
        return true
      }
      return new Range(this.value, options).test(comp.semver)
    }

    options = parseOptions(options)

    // Special cases where nothing can possibly be lower
    if (options.includePrerelease &&
      (this.value === '<0.0.0-0' || comp.value === '<0.0.0-0')) {
      return false
    }
    if (!options.includePrerelease &&
      (this.value.startsWith('<0.0.0') || comp.value.startsWith('<0.0.0'))) {
      return false
    }

    // Same direction increasing (> or >=)
    if (this.operator.startsWith('>') && comp.operator.startsWith('>')) {
      return true
    }
    // Same direction decreasing (< or <=)
    if (this.operator.startsWith('<') && comp.operator.startsWith('<')) {
      return true
    }
    // same SemVer and both sides are inclusive (<= or >=)
    if (
      (this.semver.version === comp.semver.version) &&
      this.operator.includes('=') && comp.operator.includes('=')) {
      return true
    }
    // opposite directions less than
    if (cmp(this.semver, '<', comp.semver, options) &&
      this.operator.startsWith('>') && comp.operator.startsWith('<')) {
      return true
    }
    // opposite directions greater than
    if (cmp(this.semver, '>', comp.semver, options) &&
      this.operator.startsWith('<') && comp.operator.startsWith('>')) {
      return true
    }
    return false
  }
}

module.exports = Comparator

const parseOptions = __nccwpck_require__(356)
const { safeRe: re, t } = __nccwpck_require__(5471)
const cmp = __nccwpck_require__(8646)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)


/***/ }),

/***/ 6782:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SPACE_CHARACTERS = /\s+/g

// hoisted class for cyclic dependency
class Range {
  constructor (range, options) {
    options = parseOptions(options)

    if (range instanceof Range) {
      if (
        range.loose === !!options.loose &&
        range.includePrerelease === !!options.includePrerelease
      ) {
        return range
      } else {
        return new Range(range.raw, options)
      }
    }

    if (range instanceof Comparator) {
      // just put it in the set and return
      this.raw = range.value
      this.set = [[range]]
      this.formatted = undefined
      return this
    }

    this.options = options
    this.loose = !!options.loose
    this.includePrerelease = !!options.includePrerelease

    // First reduce all whitespace as much as possible so we do not have to rely
    // on potentially slow regexes like \s*. This is then stored and used for
    // future error messages as well.
    this.raw = range.trim().replace(SPACE_CHARACTERS, ' ')

    // First, split on ||
    this.set = this.raw
      .split('||')
      // map the range to a 2d array of comparators
      .map(r => this.parseRange(r.trim()))
      // throw out any comparator lists that are empty
      // this generally means that it was not a valid range, which is allowed
      // in loose mode, but will still throw if the WHOLE range is invalid.
      .filter(c => c.length)

    if (!this.set.length) {
      throw new TypeError(`Invalid SemVer Range: ${this.raw}`)
    }

    // if we have any that are not the null set, throw out null sets.
    if (this.set.length > 1) {
      // keep the first one, in case they're all null sets
      const first = this.set[0]
      this.set = this.set.filter(c => !isNullSet(c[0]))
      if (this.set.length === 0) {
        this.set = [first]
      } else if (this.set.length > 1) {
        // if we have any that are *, then the range is just *
        for (const c of this.set) {
          if (c.length === 1 && isAny(c[0])) {
            this.set = [c]
            break
          }
        }
      }
    }

    this.formatted = undefined
  }

  get range () {
    if (this.formatted === undefined) {
      this.formatted = ''
      for (let i = 0; i < this.set.length; i++) {
        if (i > 0) {
          this.formatted += '||'
        }
        const comps = this.set[i]
        for (let k = 0; k < comps.length; k++) {
          if (k > 0) {
            this.formatted += ' '
          }
          this.formatted += comps[k].toString().trim()
        }
      }
    }
    return this.formatted
  }

  format () {
    return this.range
  }

  toString () {
    return this.range
  }

  parseRange (range) {
    // strip build metadata so it can't bleed into the version
    range = range.replace(BUILDSTRIPRE, '')

    // memoize range parsing for performance.
    // this is a very hot path, and fully deterministic.
    const memoOpts =
      (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) |
      (this.options.loose && FLAG_LOOSE)
    const memoKey = memoOpts + ':' + range
    const cached = cache.get(memoKey)
    if (cached) {
      return cached
    }

    const loose = this.options.loose
    // `1.2.3 - 1.2.4` => `>=1.2.3 <=1.2.4`
    const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE]
    range = range.replace(hr, hyphenReplace(this.options.includePrerelease))
    debug('hyphen replace', range)

    // `> 1.2.3 < 1.2.5` => `>1.2.3 <1.2.5`
    range = trimComparatorWhitespace(range)
    debug('comparator trim', range)

    // `~ 1.2.3` => `~1.2.3`
    range = range.replace(re[t.TILDETRIM], tildeTrimReplace)
    debug('tilde trim', range)

    // `^ 1.2.3` => `^1.2.3`
    range = range.replace(re[t.CARETTRIM], caretTrimReplace)
    debug('caret trim', range)

    // At this point, the range is completely trimmed and
    // ready to be split into comparators.

    let rangeList = range
      .split(' ')
      .map(comp => parseComparator(comp, this.options))
      .join(' ')
      .split(/\s+/)
      // >=0.0.0 is equivalent to *
      .map(comp => replaceGTE0(comp, this.options))

    if (loose) {
      // in loose mode, throw out any that are not valid comparators
      rangeList = rangeList.filter(comp => {
        debug('loose invalid filter', comp, this.options)
        return !!comp.match(re[t.COMPARATORLOOSE])
      })
    }
    debug('range list', rangeList)

    // if any comparators are the null set, then replace with JUST null set
    // if more than one comparator, remove any * comparators
    // also, don't include the same comparator more than once
    const rangeMap = new Map()
    const comparators = rangeList.map(comp => new Comparator(comp, this.options))
    for (const comp of comparators) {
      if (isNullSet(comp)) {
        return [comp]
      }
      rangeMap.set(comp.value, comp)
    }
    if (rangeMap.size > 1 && rangeMap.has('')) {
      rangeMap.delete('')
    }

    const result = [...rangeMap.values()]
    cache.set(memoKey, result)
    return result
  }

  intersects (range, options) {
    if (!(range instanceof Range)) {
      throw new TypeError('a Range is required')
    }

    return this.set.some((thisComparators) => {
      return (
        isSatisfiable(thisComparators, options) &&
        range.set.some((rangeComparators) => {
          return (
            isSatisfiable(rangeComparators, options) &&
            thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options)
              })
            })
          )
        })
      )
    })
  }

  // if ANY of the sets match ALL of its comparators, then pass
  test (version) {
    if (!version) {
      return false
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    for (let i = 0; i < this.set.length; i++) {
      if (testSet(this.set[i], version, this.options)) {
        return true
      }
    }
    return false
  }
}

module.exports = Range

const LRU = __nccwpck_require__(1383)
const cache = new LRU()

const parseOptions = __nccwpck_require__(356)
const Comparator = __nccwpck_require__(9379)
const debug = __nccwpck_require__(1159)
const SemVer = __nccwpck_require__(7163)
const trimComparatorWhitespace = __nccwpck_require__(9737)
const {
  safeRe: re,
  src,
  t,
  tildeTrimReplace,
  caretTrimReplace,
} = __nccwpck_require__(5471)
const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = __nccwpck_require__(5101)

// unbounded global build-metadata stripper used by parseRange
const BUILDSTRIPRE = new RegExp(src[t.BUILD], 'g')

const isNullSet = c => c.value === '<0.0.0-0'
const isAny = c => c.value === ''

// take a set of comparators and determine whether there
// exists a version which can satisfy it
const isSatisfiable = (comparators, options) => {
  let result = true
  const remainingComparators = comparators.slice()
  let testComparator = remainingComparators.pop()

  while (result && remainingComparators.length) {
    result = remainingComparators.every((otherComparator) => {
      return testComparator.intersects(otherComparator, options)
    })

    testComparator = remainingComparators.pop()
  }

  return result
}

// comprised of xranges, tildes, stars, and gtlt's at this point.
// already replaced the hyphen ranges
// turn into a set of JUST comparators.
const parseComparator = (comp, options) => {
  comp = comp.replace(re[t.BUILD], '')
  debug('comp', comp, options)
  comp = replaceCarets(comp, options)
  debug('caret', comp)
  comp = replaceTildes(comp, options)
  debug('tildes', comp)
  comp = replaceXRanges(comp, options)
  debug('xrange', comp)
  comp = replaceStars(comp, options)
  debug('stars', comp)
  return comp
}

const isX = id => !id || id.toLowerCase() === 'x' || id === '*'

const invalidXRangeOrder = (M, m, p) => (
  (isX(M) && !isX(m)) ||
  (isX(m) && p && !isX(p))
)

// ~, ~> --> * (any, kinda silly)
// ~2, ~2.x, ~2.x.x, ~>2, ~>2.x ~>2.x.x --> >=2.0.0 <3.0.0-0
// ~2.0, ~2.0.x, ~>2.0, ~>2.0.x --> >=2.0.0 <2.1.0-0
// ~1.2, ~1.2.x, ~>1.2, ~>1.2.x --> >=1.2.0 <1.3.0-0
// ~1.2.3, ~>1.2.3 --> >=1.2.3 <1.3.0-0
// ~1.2.0, ~>1.2.0 --> >=1.2.0 <1.3.0-0
// ~0.0.1 --> >=0.0.1 <0.1.0-0
const replaceTildes = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceTilde(c, options))
    .join(' ')
}

const replaceTilde = (comp, options) => {
  const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE]
  // if we're including prereleases in the match, then the lower bound is
  // -0, the lowest possible prerelease value, just like x-ranges and carets.
  // this keeps `~1.2` equivalent to the `1.2.x` x-range it's documented as.
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('tilde', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      // ~1.2 == >=1.2.0 <1.3.0-0
      ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
    } else if (pr) {
      debug('replaceTilde pr', pr)
      ret = `>=${M}.${m}.${p}-${pr
      } <${M}.${+m + 1}.0-0`
    } else {
      // ~1.2.3 == >=1.2.3 <1.3.0-0
      ret = `>=${M}.${m}.${p
      } <${M}.${+m + 1}.0-0`
    }

    debug('tilde return', ret)
    return ret
  })
}

// ^ --> * (any, kinda silly)
// ^2, ^2.x, ^2.x.x --> >=2.0.0 <3.0.0-0
// ^2.0, ^2.0.x --> >=2.0.0 <3.0.0-0
// ^1.2, ^1.2.x --> >=1.2.0 <2.0.0-0
// ^1.2.3 --> >=1.2.3 <2.0.0-0
// ^1.2.0 --> >=1.2.0 <2.0.0-0
// ^0.0.1 --> >=0.0.1 <0.0.2-0
// ^0.1.0 --> >=0.1.0 <0.2.0-0
const replaceCarets = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceCaret(c, options))
    .join(' ')
}

const replaceCaret = (comp, options) => {
  debug('caret', comp, options)
  const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET]
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('caret', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      if (M === '0') {
        ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
      } else {
        ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`
      }
    } else if (pr) {
      debug('replaceCaret pr', pr)
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p}-${pr
        } <${+M + 1}.0.0-0`
      }
    } else {
      debug('no pr')
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p
        } <${+M + 1}.0.0-0`
      }
    }

    debug('caret return', ret)
    return ret
  })
}

const replaceXRanges = (comp, options) => {
  debug('replaceXRanges', comp, options)
  return comp
    .split(/\s+/)
    .map((c) => replaceXRange(c, options))
    .join(' ')
}

const replaceXRange = (comp, options) => {
  comp = comp.trim()
  const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE]
  return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
    debug('xRange', comp, ret, gtlt, M, m, p, pr)
    if (invalidXRangeOrder(M, m, p)) {
      return comp
    }

    const xM = isX(M)
    const xm = xM || isX(m)
    const xp = xm || isX(p)
    const anyX = xp

    if (gtlt === '=' && anyX) {
      gtlt = ''
    }

    // if we're including prereleases in the match, then we need
    // to fix this to -0, the lowest possible prerelease value
    pr = options.includePrerelease ? '-0' : ''

    if (xM) {
      if (gtlt === '>' || gtlt === '<') {
        // nothing is allowed
        ret = '<0.0.0-0'
      } else {
        // nothing is forbidden
        ret = '*'
      }
    } else if (gtlt && anyX) {
      // we know patch is an x, because we have any x at all.
      // replace X with 0
      if (xm) {
        m = 0
      }
      p = 0

      if (gtlt === '>') {
        // >1 => >=2.0.0
        // >1.2 => >=1.3.0
        gtlt = '>='
        if (xm) {
          M = +M + 1
          m = 0
          p = 0
        } else {
          m = +m + 1
          p = 0
        }
      } else if (gtlt === '<=') {
        // <=0.7.x is actually <0.8.0, since any 0.7.x should
        // pass.  Similarly, <=7.x is actually <8.0.0, etc.
        gtlt = '<'
        if (xm) {
          M = +M + 1
        } else {
          m = +m + 1
        }
      }

      if (gtlt === '<') {
        pr = '-0'
      }

      ret = `${gtlt + M}.${m}.${p}${pr}`
    } else if (xm) {
      ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`
    } else if (xp) {
      ret = `>=${M}.${m}.0${pr
      } <${M}.${+m + 1}.0-0`
    }

    debug('xRange return', ret)

    return ret
  })
}

// Because * is AND-ed with everything else in the comparator,
// and '' means "any version", just remove the *s entirely.
const replaceStars = (comp, options) => {
  debug('replaceStars', comp, options)
  // Looseness is ignored here.  star is always as loose as it gets!
  return comp
    .trim()
    .replace(re[t.STAR], '')
}

const replaceGTE0 = (comp, options) => {
  debug('replaceGTE0', comp, options)
  return comp
    .trim()
    .replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], '')
}

// This function is passed to string.replace(re[t.HYPHENRANGE])
// M, m, patch, prerelease, build
// 1.2 - 3.4.5 => >=1.2.0 <=3.4.5
// 1.2.3 - 3.4 => >=1.2.0 <3.5.0-0 Any 3.4.x will do
// 1.2 - 3.4 => >=1.2.0 <3.5.0-0
// TODO build?
const hyphenReplace = incPr => ($0,
  from, fM, fm, fp, fpr, fb,
  to, tM, tm, tp, tpr) => {
  if (isX(fM)) {
    from = ''
  } else if (isX(fm)) {
    from = `>=${fM}.0.0${incPr ? '-0' : ''}`
  } else if (isX(fp)) {
    from = `>=${fM}.${fm}.0${incPr ? '-0' : ''}`
  } else if (fpr) {
    from = `>=${from}`
  } else {
    from = `>=${from}${incPr ? '-0' : ''}`
  }

  if (isX(tM)) {
    to = ''
  } else if (isX(tm)) {
    to = `<${+tM + 1}.0.0-0`
  } else if (isX(tp)) {
    to = `<${tM}.${+tm + 1}.0-0`
  } else if (tpr) {
    to = `<=${tM}.${tm}.${tp}-${tpr}`
  } else if (incPr) {
    to = `<${tM}.${tm}.${+tp + 1}-0`
  } else {
    to = `<=${to}`
  }

  return `${from} ${to}`.trim()
}

const testSet = (set, version, options) => {
  for (let i = 0; i < set.length; i++) {
    if (!set[i].test(version)) {
      return false
    }
  }

  if (version.prerelease.length && !options.includePrerelease) {
    // Find the set of versions that are allowed to have prereleases
    // For example, ^1.2.3-pr.1 desugars to >=1.2.3-pr.1 <2.0.0
    // That should allow `1.2.3-pr.2` to pass.
    // However, `1.2.4-alpha.notready` should NOT be allowed,
    // even though it's within the range set by the comparators.
    for (let i = 0; i < set.length; i++) {
      debug(set[i].semver)
      if (set[i].semver === Comparator.ANY) {
        continue
      }

      if (set[i].semver.prerelease.length > 0) {
        const allowed = set[i].semver
        if (allowed.major === version.major &&
            allowed.minor === version.minor &&
            allowed.patch === version.patch) {
          return true
        }
      }
    }

    // Version has a -pre, but it's not one of the ones we like.
    return false
  }

  return true
}


/***/ }),

/***/ 7163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(3348)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 8646:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const eq = __nccwpck_require__(5082)
const neq = __nccwpck_require__(4974)
const gt = __nccwpck_require__(6599)
const gte = __nccwpck_require__(1236)
const lt = __nccwpck_require__(3872)
const lte = __nccwpck_require__(6717)

const cmp = (a, op, b, loose) => {
  switch (op) {
    case '===':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a === b

    case '!==':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a !== b

    case '':
    case '=':
    case '==':
      return eq(a, b, loose)

    case '!=':
      return neq(a, b, loose)

    case '>':
      return gt(a, b, loose)

    case '>=':
      return gte(a, b, loose)

    case '<':
      return lt(a, b, loose)

    case '<=':
      return lte(a, b, loose)

    default:
      throw new TypeError(`Invalid operator: ${op}`)
  }
}
module.exports = cmp


/***/ }),

/***/ 8469:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 5082:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const eq = (a, b, loose) => compare(a, b, loose) === 0
module.exports = eq


/***/ }),

/***/ 6599:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const gt = (a, b, loose) => compare(a, b, loose) > 0
module.exports = gt


/***/ }),

/***/ 1236:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const gte = (a, b, loose) => compare(a, b, loose) >= 0
module.exports = gte


/***/ }),

/***/ 3872:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const lt = (a, b, loose) => compare(a, b, loose) < 0
module.exports = lt


/***/ }),

/***/ 6717:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const lte = (a, b, loose) => compare(a, b, loose) <= 0
module.exports = lte


/***/ }),

/***/ 4974:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const compare = __nccwpck_require__(8469)
const neq = (a, b, loose) => compare(a, b, loose) !== 0
module.exports = neq


/***/ }),

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 8011:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const Range = __nccwpck_require__(6782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 5101:
/***/ ((module) => {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ ((module) => {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 3348:
/***/ ((module) => {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 1383:
/***/ ((module) => {



class LRUCache {
  constructor () {
    this.max = 1000
    this.map = new Map()
  }

  get (key) {
    const value = this.map.get(key)
    if (value === undefined) {
      return undefined
    } else {
      // Remove the key from the map and add it to the end
      this.map.delete(key)
      this.map.set(key, value)
      return value
    }
  }

  delete (key) {
    return this.map.delete(key)
  }

  set (key, value) {
    const deleted = this.delete(key)

    if (!deleted && value !== undefined) {
      // If cache is full, delete the least recently used item
      if (this.map.size >= this.max) {
        const firstKey = this.map.keys().next().value
        this.delete(firstKey)
      }

      this.map.set(key, value)
    }

    return this
  }
}

module.exports = LRUCache


/***/ }),

/***/ 356:
/***/ ((module) => {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ ((module, exports, __nccwpck_require__) => {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 9737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

// @ts-check


// Reproduce safeRe[COMPARATORTRIM] replacement boundaries, not version
// validation. Each end-index finder returns an exclusive end, or its start
// on no match.
// Positions count from zero. An end of 3 means characters 0, 1, and 2 were read;
// range.slice(start, end) gives the matched text, not a converted number.
const {
  MAX_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  WHITESPACE_CHARACTERS,
} = __nccwpck_require__(5101)

/**
 * Remembers the last two rows of digits so their characters need not be reread.
 * Positions start at -1 until a row has been found.
 *
 * @typedef {object} DigitRunCache
 * @property {number} start The first character of the most recently found row.
 * @property {number} end The position after that row's last character.
 * @property {number} previousStart The first character of the previous row.
 * @property {number} previousEnd The position after the previous row.
 */

// One entry per UTF-16 code unit keeps membership checks constant-time.
const whitespace = new Uint8Array(0x10000)
for (const char of WHITESPACE_CHARACTERS) {
  whitespace[char.charCodeAt(0)] = 1
}

/**
 * Checks whether a character is whitespace, like a space, tab, or newline.
 * Looking past the end of the string returns false.
 *
 * @param {string|undefined} char One character, or undefined past the string's end.
 * @returns {boolean} Whether the character is whitespace.
 * @example isWhitespace(' ') // true
 * @example isWhitespace('1') // false
 */
const isWhitespace = char =>
  char !== undefined && whitespace[char.charCodeAt(0)] === 1

/**
 * Checks for v, =, or whitespace before the version number.
 * These are historical version prefixes, not range operators:
 * < and > are handled separately, as are tilde and caret ranges.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can belong to a version prefix.
 * @example isVersionPrefix('=') // true
 * @example isVersionPrefix('>') // false
 */
const isVersionPrefix = char =>
  char === 'v' ||
  char === '=' ||
  isWhitespace(char)

/**
 * Checks whether a character is one of the digits 0 through 9.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII digit.
 * @example isDigit('7') // true
 * @example isDigit('.') // false
 */
const isDigit = char => char !== undefined && char >= '0' && char <= '9'

/**
 * Checks whether a character is an English letter, uppercase or lowercase.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII letter.
 * @example isLetter('b') // true
 * @example isLetter('7') // false
 */
const isLetter = char =>
  char !== undefined && (
    (char >= 'a' && char <= 'z') ||
    (char >= 'A' && char <= 'Z')
  )

/**
 * Checks for a letter, digit, or hyphen: the characters allowed inside
 * prerelease and build names such as beta-1.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can be part of an identifier.
 * @example isIdentifierCharacter('-') // true
 * @example isIdentifierCharacter('.') // false; dots separate identifiers
 */
const isIdentifierCharacter = char => isDigit(char) || isLetter(char) || char === '-'

/**
 * Checks whether a version component can begin here: with a digit or
 * a wildcard such as x, X, or *.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether a number or wildcard can start with this character.
 * @example isVersionStart('x') // true
 * @example isVersionStart('v') // false; v belongs to the prefix
 */
const isVersionStart = char =>
  isDigit(char) ||
  char === 'x' ||
  char === 'X' ||
  char === '*'

/**
 * Finds the end of a row of digits, but returns no more than limit digits.
 * Remembers the last two rows so looking at them again does not reread them.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first character to check.
 * @param {number} limit The most digit characters the returned match can include.
 * @param {DigitRunCache} digitRuns Shared cache of digit-run positions, updated in place.
 * @returns {number} The position after the matched digits, or start if none match.
 * @example findDigitsEndIndex('123abc', 0, 10, digitRuns) // 3, pointing at a
 * @example findDigitsEndIndex('123abc', 0, 2, digitRuns) // 2, pointing at the unread 3
 */
const findDigitsEndIndex = (range, start, limit, digitRuns) => {
  if (!isDigit(range[start])) {
    return start
  }
  if (start >= digitRuns.start && start < digitRuns.end) {
    return Math.min(start + limit, digitRuns.end)
  }
  if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
    return Math.min(start + limit, digitRuns.previousEnd)
  }
  let end = start + 1
  while (isDigit(range[end])) {
    end++
  }
  // A failed full version can rewind from its second run to its first.
  digitRuns.previousStart = digitRuns.start
  digitRuns.previousEnd = digitRuns.end
  digitRuns.start = start
  digitRuns.end = end
  return Math.min(start + limit, end)
}

/**
 * Reads a number using the old regex's length and leading-zero rules.
 * Strict mode reads just the first zero in 012; loose mode can read all three.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the number should begin.
 * @param {boolean} loose Whether to allow leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched digits, not their numeric value.
 * @example findVersionNumberEndIndex('012', 0, false, digitRuns) // 1
 * @example findVersionNumberEndIndex('012', 0, true, digitRuns) // 3
 */
const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
  if (!loose && range[start] === '0') {
    return start + 1
  }
  // Strict syntax allows an initial nonzero digit plus MAX_LENGTH digits.
  return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns)
}

/**
 * Reads one piece of a prerelease name, such as beta or 1 in beta.1.
 * Tries the letter-or-hyphen form first, then the number-only form.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @param {boolean} loose Whether numeric identifiers may have leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findPrereleaseIdentifierEndIndex('beta.1', 0, false, digitRuns) // 4, at the dot
 * @example findPrereleaseIdentifierEndIndex('001beta', 0, false, digitRuns) // 7
 */
const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
  const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns)
  // The legacy regex tries a nonnumeric identifier before a numeric one.
  if (isLetter(range[digitsEnd]) || range[digitsEnd] === '-') {
    let end = digitsEnd + 1
    const limit = end + MAX_SAFE_BUILD_LENGTH
    while (end < limit && isIdentifierCharacter(range[end])) {
      end++
    }
    return end
  }
  return findVersionNumberEndIndex(range, start, loose, digitRuns)
}

/**
 * Reads a prerelease suffix such as -beta.1, one dot-separated piece at a time.
 * Loose mode also allows the name without its opening hyphen.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the suffix should begin, including -.
 * @param {boolean} loose Whether the opening hyphen is optional and zeros allowed.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched suffix, or start if absent.
 * @example findPrereleaseEndIndex('-beta.1+sha', 0, false, digitRuns) // 7, at the plus
 * @example findPrereleaseEndIndex('beta', 0, false, digitRuns) // 0; no opening hyphen
 */
const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
  const hyphen = range[start] === '-'
  if (!loose && !hyphen) {
    return start
  }
  const identifierStart = start + (hyphen ? 1 : 0)
  let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns)
  if (end === identifierStart) {
    if (!loose || !hyphen) {
      return start
    }
    // In loose syntax, a lone hyphen can itself be the identifier.
    end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns)
  }
  while (range[end] === '.') {
    const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads one build-name piece, such as sha or 123 in +sha.123.
 * Stops at a disallowed character or the old regex's length limit.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findBuildIdentifierEndIndex('sha.123', 0) // 3, at the dot
 * @example findBuildIdentifierEndIndex('001', 0) // 3; leading zeros are allowed
 */
const findBuildIdentifierEndIndex = (range, start) => {
  let end = start
  while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
    end++
  }
  return end
}

/**
 * Reads optional build metadata such as +sha.123.
 * Leaves the position unchanged if there is no plus sign followed by a name.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the opening + should be.
 * @returns {number} The position after the matched metadata, or start if absent.
 * @example findBuildEndIndex('+sha.123 <2', 0) // 8, at the space
 * @example findBuildEndIndex('+', 0) // 0; a plus sign alone is not a match
 */
const findBuildEndIndex = (range, start) => {
  if (range[start] !== '+') {
    return start
  }
  let end = findBuildIdentifierEndIndex(range, start + 1)
  if (end === start + 1) {
    return start
  }
  while (range[end] === '.') {
    const next = findBuildIdentifierEndIndex(range, end + 1)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads three numbers separated by dots, then any prerelease and build suffixes.
 * Uses loose rules, so forms such as 01.02.03beta can match here.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first number, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the version match, or start if none matches.
 * @example findLooseFullVersionEndIndex('1.2.3-beta+sha <2', 0, digitRuns) // 14
 * @example findLooseFullVersionEndIndex('1.2', 0, digitRuns) // 0; needs three numbers
 */
const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
  let end = start
  for (let component = 0; component < 3; component++) {
    const next = findVersionNumberEndIndex(range, end, true, digitRuns)
    if (next === end) {
      return start
    }
    end = next
    if (component < 2) {
      if (range[end] !== '.') {
        return start
      }
      end++
    }
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Reads one component of a partial or wildcard version, such as 2 or x in 2.x.
 * Numbers use strict leading-zero rules; wildcards take up one character.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the component should begin.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the component, or start if none matches.
 * @example findPartialVersionComponentEndIndex('2.x', 0, digitRuns) // 1, at the dot
 * @example findPartialVersionComponentEndIndex('2.x', 2, digitRuns) // 3, after x
 */
const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
  if (isDigit(range[start])) {
    return findVersionNumberEndIndex(range, start, false, digitRuns)
  }
  return isVersionStart(range[start]) ? start + 1 : start
}

/**
 * Reads up to three components, allowing forms such as 1, 1.2, or 1.x.
 * After the third component, also reads any strict prerelease and build suffixes.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched version text.
 * @example findPartialVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 * @example findPartialVersionEndIndex('1.', 0, digitRuns) // 1; the trailing dot is unread
 */
const findPartialVersionEndIndex = (range, start, digitRuns) => {
  let end = findPartialVersionComponentEndIndex(range, start, digitRuns)
  for (let component = 0; component < 2; component++) {
    if (range[end] !== '.') {
      return end
    }
    const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns)
    if (next === end + 1) {
      return end
    }
    end = next
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Finds where a version match ends, without deciding whether the range is valid.
 * Tries a loose full version first, then a partial or wildcard version, just
 * like the old regex's LOOSEPLAIN and XRANGEPLAIN alternatives.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position where scanning the next candidate can resume.
 * @example findVersionEndIndex('1.2.3 <2', 0, digitRuns) // 5, at the space
 * @example findVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 */
const findVersionEndIndex = (range, start, digitRuns) => {
  const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns)
  return fullVersionEnd !== start
    ? fullVersionEnd
    : findPartialVersionEndIndex(range, start, digitRuns)
}

/**
 * Finds the one whitespace character the old replacement would remove.
 * Keeps leading whitespace, skips an optional operator, and checks immediately
 * after it. Returns -1 if there is nothing to remove.
 *
 * @param {string} range The text containing a candidate already found by the caller.
 * @param {number} matchStart The candidate's position, including leading whitespace.
 * @returns {number} The position of the removable whitespace, or -1 if absent.
 * @example findRemovableWhitespaceIndex(' > 1', 0) // 2; keep the space at position 0
 * @example findRemovableWhitespaceIndex('>1', 0) // -1
 */
const findRemovableWhitespaceIndex = (range, matchStart) => {
  let position = matchStart
  if (isWhitespace(range[position])) {
    position++
  }
  if (range[position] === '<' || range[position] === '>') {
    position++
  }
  if (range[position] === '=') {
    position++
  }
  return isWhitespace(range[position]) ? position : -1
}

/**
 * Joins an operator to its version, turning > 1.2.3 into >1.2.3.
 * Copies everything else according to the old regex's matching rules.
 * Moves forward through prefixes and whole versions to avoid repeatedly
 * searching the same characters on long inputs.
 *
 * @param {string} range The range text to process; the original string is unchanged.
 * @returns {string} The range with matched operator whitespace removed.
 * @example trimComparatorWhitespace('> 1.2.3 < 2') // '>1.2.3 <2'
 * @example trimComparatorWhitespace('> invalid') // '> invalid'
 */
const trimComparatorWhitespace = range => {
  let result = ''
  let copyFrom = 0
  let cursor = 0
  const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 }

  while (cursor < range.length) {
    const matchStart = cursor
    if (range[cursor] === '<' || range[cursor] === '>') {
      cursor++
    } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
      cursor++
      continue
    }

    // Consume a v/=/whitespace run once, even when no version follows it.
    while (cursor < range.length && isVersionPrefix(range[cursor])) {
      cursor++
    }
    if (!isVersionStart(range[cursor])) {
      continue
    }

    const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart)
    if (whitespacePosition !== -1) {
      result += range.slice(copyFrom, whitespacePosition)
      copyFrom = whitespacePosition + 1
    }

    // Skip the entire match, so a prerelease's trailing v cannot be
    // reconsidered as the prefix of another version.
    cursor = findVersionEndIndex(range, cursor, digitRuns)
  }

  return result + range.slice(copyFrom)
}

module.exports = trimComparatorWhitespace


/***/ }),

/***/ 1866:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const SemVer = __nccwpck_require__(7163)
const Range = __nccwpck_require__(6782)
const gt = __nccwpck_require__(6599)

const minVersion = (range, loose) => {
  range = new Range(range, loose)

  let minver = new SemVer('0.0.0')
  if (range.test(minver)) {
    return minver
  }

  minver = new SemVer('0.0.0-0')
  if (range.test(minver)) {
    return minver
  }

  minver = null
  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let setMin = null
    comparators.forEach((comparator) => {
      // Clone to avoid manipulating the comparator's semver object.
      const compver = new SemVer(comparator.semver.version)
      switch (comparator.operator) {
        case '>':
          if (compver.prerelease.length === 0) {
            compver.patch++
          } else {
            compver.prerelease.push(0)
          }
          compver.raw = compver.format()
          /* fallthrough */
        case '':
        case '>=':
          if (!setMin || gt(compver, setMin)) {
            setMin = compver
          }
          break
        case '<':
        case '<=':
          /* Ignore maximum versions */
          break
        /* istanbul ignore next */
        default:
          throw new Error(`Unexpected operation: ${comparator.operator}`)
      }
    })
    if (setMin && (!minver || gt(minver, setMin))) {
      minver = setMin
    }
  }

  if (minver && range.test(minver)) {
    return minver
  }

  return null
}
module.exports = minVersion


/***/ }),

/***/ 4737:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const Range = __nccwpck_require__(6782)
const validRange = (range, options) => {
  try {
    // Return '*' instead of '' so that truthiness works.
    // This will throw if it's invalid anyway
    return new Range(range, options).range || '*'
  } catch (er) {
    return null
  }
}
module.exports = validRange


/***/ }),

/***/ 2873:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ pushRefs)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(668);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7700);



const PROTECTED_BRANCH = 'The branch is protected, and nothing was pushed. Set "delivery: pull-request" in the config, or pass the token of a GitHub App that may bypass the protection.';
const REMEDIES = [
    [
        /without `?workflows?`? (?:permission|scope)/,
        "GitHub does not let this token tag a commit whose workflow files differ from the branch's tip. The next push " +
            'will release these changes; to release this very commit, pass an App token with the "workflows" permission.',
    ],
    [
        /GH013|GH006|protected (?:tag|branch)|rule violations/i,
        "A ruleset or protection forbids it. Pass the token of a GitHub App that is on the rule's bypass list.",
    ],
    [
        /error: 40[134]|Permission to|not granted|denied|Authentication failed|could not read Username|not found/i,
        'Give the token the permission "contents: write": in a workflow, add it under "permissions". ' +
            "Workflows for pull requests from forks get a read-only token, so release on push there.",
    ],
];
function objectAt({ tags, branches }, ref) {
    if (!ref.startsWith("refs/tags/"))
        return branches.get(ref.slice("refs/heads/".length)) ?? "";
    return tags.find(({ name }) => `refs/tags/${name}` === ref)?.object ?? "";
}
/** Pushes all of the refs or none. `lost` says that someone else changed one of them first. */
async function pushRefs(remote, updates, log) {
    for (let attempt = 0;; attempt += 1) {
        const { ok, stderr } = await remote.push(updates);
        if (ok)
            return "pushed";
        const refs = await remote.refs();
        // The push is atomic, so the tags tell; the branch may have moved further since.
        if (updates.every(({ ref, object, follows }) => follows !== undefined || objectAt(refs, ref) === object))
            return "pushed";
        if (updates.some(({ ref, replaces, follows }) => objectAt(refs, ref) !== (replaces ?? follows ?? "")))
            return "lost";
        const isBranchProtected = /GH006|protected branch|GH013.*refs\/heads/i.test(stderr) && !/workflows?`? (?:permission|scope)/.test(stderr);
        const remedy = isBranchProtected ? PROTECTED_BRANCH : REMEDIES.find(([pattern]) => pattern.test(stderr))?.[1];
        const seconds = (0,_git_remote_js__WEBPACK_IMPORTED_MODULE_1__/* .retryDelay */ .a2)(stderr, attempt);
        if (remedy !== undefined || seconds === undefined) {
            const names = updates.map(({ ref }) => ref.replace(/^refs\/\w+\//, "")).join(", ");
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`Cannot push ${names}: ${stderr}`, remedy ?? "Nothing was pushed. Mend that, then run it again.");
        }
        log.info(`The push did not go through; trying again in ${seconds} s.`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
    }
}


/***/ }),

/***/ 6482:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ pushRelease),
/* harmony export */   d: () => (/* binding */ keepTags)
/* harmony export */ });
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8568);
/* harmony import */ var _git_release_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3203);
/* harmony import */ var _push_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2873);



/** Gives the checkout the tags for later steps to use. A tag that someone has there under the same name stays. */
async function keepTags({ git, log }, tags) {
    if (tags.length === 0)
        return;
    const local = new Map((await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .readLocalRefs */ .cw)(git, undefined)).tags.map((tag) => [tag.name, tag]));
    await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .writeLocalTags */ .K3)(git, tags.filter(({ name }) => !local.has(name)));
    for (const { name, sha } of tags) {
        if ((local.get(name)?.sha ?? sha) !== sha)
            log.warn(`This clone has its own tag ${name}, unlike the remote's.`);
    }
}
/** Pushes the tags, and the release commit if there is one, all or none. False if someone else changed one of those refs first. */
async function pushRelease(writer, tags, commit) {
    const updates = tags.map(({ name, object }) => ({ ref: `refs/tags/${name}`, object }));
    if (commit)
        updates.unshift({ ref: `refs/heads/${commit.branch}`, object: commit.sha, follows: commit.parent });
    if ((await (0,_push_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .pushRefs */ .N)(writer.remote, updates, writer.log)) === "lost")
        return false;
    writer.log.info(`Pushed ${commit ? "the release commit and " : ""}${tags.map(({ name }) => name).join(", ")}.`);
    await keepTags(writer, tags);
    if (commit)
        await (0,_git_release_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .adoptCommit */ .qm)(writer.git, writer.checkout, commit);
    return true;
}


/***/ }),

/***/ 486:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _run_cli_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8644);

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on("error", (error) => {
    if (error.code !== "EPIPE")
        throw error;
});
process.exitCode = await (0,_run_cli_js__WEBPACK_IMPORTED_MODULE_0__/* .runCli */ .a)(process.argv.slice(2), process.env);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 8644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./src/modes/credentials.ts
var credentials = __nccwpck_require__(1634);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/support/logger.ts
var logger = __nccwpck_require__(2847);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./src/config/check.ts
var check = __nccwpck_require__(3890);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/config/overrides.ts


/** Checks the version and bump that an input or flag asks for; `names` says what to call them in an error. */
function checkOverrides(given, names) {
    const [, name, written] = /^(?:(.+)@)?(.*)$/s.exec(given.version ?? "") ?? [];
    return {
        package: name,
        version: given.version === undefined ? undefined : (0,check/* check */.z)(values/* version */.rE, written, names.version),
        bump: given.bump === undefined ? undefined : (0,check/* check */.z)(values/* bump */.$p, given.bump.toLowerCase(), names.bump),
    };
}

// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __nccwpck_require__(9281);
;// CONCATENATED MODULE: ./src/cli/arguments.ts





const COMMANDS = [
    "plan",
    "preview",
    "prepare",
    "tag",
    "release",
    "rollback",
    "notes",
    "changelog",
    "backtest",
    "config",
];
const FLAGS = {
    json: { type: "boolean" },
    cwd: { type: "string" },
    config: { type: "string" },
    branch: { type: "string" },
    base: { type: "string" },
    offline: { type: "boolean" },
    "dry-run": { type: "boolean" },
    draft: { type: "boolean" },
    "release-as": { type: "string" },
    bump: { type: "string" },
    debug: { type: "boolean" },
    help: { type: "boolean", short: "h" },
};
const SEE_HELP = 'See "release-action --help".';
function parseFlags(args) {
    try {
        return (0,external_node_util_.parseArgs)({ args, options: FLAGS, allowPositionals: true });
    }
    catch (cause) {
        const { message } = cause;
        const unknown = /^Unknown option '([^']*)'/.exec(message)?.[1];
        if (unknown === undefined)
            throw new errors/* UsageError */.eb(`${(0,errors/* problemOf */.Zw)(cause)}.`, SEE_HELP, { cause });
        if (unknown === "--version")
            throw new errors/* UsageError */.eb("Unknown option --version.", "To choose the version to release, use --release-as.");
        const hint = (0,suggest/* didYouMean */.a)(unknown, Object.keys(FLAGS).map((name) => `--${name}`));
        throw new errors/* UsageError */.eb(`Unknown option ${unknown}.`, `${hint}${SEE_HELP}`, { cause });
    }
}
function toCommand([name, ...operands], base) {
    if (name === undefined)
        throw new errors/* UsageError */.eb(`Name a command: ${COMMANDS.join(", ")}.`, SEE_HELP);
    const mode = COMMANDS.find((command) => command === name);
    if (!mode)
        throw new errors/* UsageError */.eb(`Unknown command "${name}".`, `${(0,suggest/* didYouMean */.a)(name, COMMANDS)}${SEE_HELP}`);
    const extra = operands[["notes", "rollback", "changelog"].includes(mode) ? 1 : 0];
    if (extra !== undefined)
        throw new errors/* UsageError */.eb(`"${mode}" does not take the argument "${extra}".`, SEE_HELP);
    if (mode === "preview")
        return { mode, base };
    if (base !== undefined)
        throw new errors/* UsageError */.eb('--base goes only with "preview".', SEE_HELP);
    if (mode === "changelog")
        return { mode, name: operands[0] };
    return mode === "notes" ? { mode, ref: operands[0] } : { mode };
}
function parseArguments(args) {
    const { values, positionals } = parseFlags(args);
    if (values.help || positionals[0] === "help")
        return "help";
    const command = toCommand(positionals, values.base);
    const withdrawn = command.mode === "rollback" ? positionals[1] : undefined;
    const overrides = checkOverrides({ version: withdrawn ?? values["release-as"], bump: values.bump }, { version: withdrawn === undefined ? "--release-as" : "the version to withdraw", bump: "--bump" });
    const options = {
        cwd: external_node_path_default().resolve(values.cwd ?? "."),
        offline: values.offline,
        dryRun: values["dry-run"],
        draft: values.draft,
        branch: values.branch?.replace(/^refs\/heads\//, "") || undefined,
        overrides,
        config: { file: values.config },
    };
    return { command, json: values.json === true, options };
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: ./src/modes/plan.ts + 1 modules
var plan = __nccwpck_require__(685);
// EXTERNAL MODULE: ./src/modes/requirements.ts
var requirements = __nccwpck_require__(497);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __nccwpck_require__(8567);
// EXTERNAL MODULE: ./src/config/project-files.ts
var project_files = __nccwpck_require__(2185);
// EXTERNAL MODULE: ./src/git/fetch-missing.ts
var fetch_missing = __nccwpck_require__(5797);
;// CONCATENATED MODULE: ./src/git/files.ts
/** A file's content in a commit, or undefined if the commit has no such file. `name` is from the top, with slashes. */
async function readFileAt(git, sha, name) {
    const listed = await git.run(["ls-tree", "-z", "--full-tree", sha, "--", `:(literal)${name}`]);
    const blob = /^100\d+ blob (\w+)\t/.exec(listed)?.[1];
    return blob === undefined ? undefined : git.bytes(["cat-file", "blob", blob], { fetchContents: true });
}

// EXTERNAL MODULE: ./src/support/paths.ts
var paths = __nccwpck_require__(7719);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __nccwpck_require__(9886);
;// CONCATENATED MODULE: ./src/modes/trusted-files.ts






/**
 * Where config may be read from. A run that a pull request started with the repository's own token must take nothing
 * from that pull request, even if the workflow checked it out.
 */
async function trustedFiles(connection) {
    const { git, checkout, remote, run, log } = connection;
    if (!run.trusted || run.trusted.commits.includes(checkout.head))
        return project_files/* workTree */._;
    const { commits: [sha = ""], branches, } = run.trusted;
    const tips = (await remote?.refs())?.branches;
    if (branches.some((branch) => tips?.get(branch) === checkout.head))
        return project_files/* workTree */._;
    log.info(`The checkout may be the pull request's, so the config is read from commit ${(0,words/* shortSha */.Fu)(sha)}.`);
    await (0,fetch_missing/* fetchMissing */.j)(connection, [sha]);
    const nameOf = (file) => (0,paths/* relativeName */.I)(checkout.root, file);
    return {
        read: (file) => (nameOf(file).startsWith("../") ? project_files/* workTree */._.read(file) : readFileAt(git, sha, nameOf(file))),
        run(file) {
            throw new errors/* UsageError */.eb(`${nameOf(file)} is not run, because the checkout may be the pull request's and this run has the repository's token.`, 'Leave "ref" out of the actions/checkout step: the preview fetches the commits that it needs by itself.');
        },
    };
}

;// CONCATENATED MODULE: ./src/modes/run-mode.ts





/** Each mode but `plan` is loaded when it is asked for, which keeps a plan quick to start. */
async function dispatch(session, command) {
    const { trigger } = session.run;
    if (command.mode === "rollback")
        return (await __nccwpck_require__.e(/* import() */ 54).then(__nccwpck_require__.bind(__nccwpck_require__, 3054))).rollback(session);
    const wantsPreview = command.mode === "auto" || command.mode === "preview";
    const isAboutPullRequest = trigger.kind === "pull-request" || (wantsPreview && trigger.kind === "hold" && trigger.source);
    if (command.mode === "preview" && (command.base !== undefined || trigger.kind === "branch")) {
        return (await __nccwpck_require__.e(/* import() */ 918).then(__nccwpck_require__.bind(__nccwpck_require__, 7918))).previewBranch(session, command.base);
    }
    if (isAboutPullRequest && session.host && command.mode !== "notes")
        return (await __nccwpck_require__.e(/* import() */ 918).then(__nccwpck_require__.bind(__nccwpck_require__, 7918))).previewEvent(session, session.host, wantsPreview);
    switch (command.mode) {
        case "plan":
        case "preview":
            return (0,plan/* plan */.et)(session);
        case "prepare":
            return (await __nccwpck_require__.e(/* import() */ 519).then(__nccwpck_require__.bind(__nccwpck_require__, 7900))).prepare(session);
        case "notes":
            return (await __nccwpck_require__.e(/* import() */ 265).then(__nccwpck_require__.bind(__nccwpck_require__, 9265))).notes(session, command.ref);
        case "tag":
            return (await __nccwpck_require__.e(/* import() */ 55).then(__nccwpck_require__.bind(__nccwpck_require__, 55))).release(session, "tag");
        case "auto":
        case "release":
            return (await __nccwpck_require__.e(/* import() */ 55).then(__nccwpck_require__.bind(__nccwpck_require__, 55))).release(session, "release");
    }
}
async function withRegistryVersions(session) {
    const asking = session.packages.filter(({ config }) => config.baseline.registry !== "tags");
    if (asking.length === 0)
        return session;
    // An untrusted .npmrc could send the token anywhere, and an untrusted manifest could name any server.
    const obstacle = session.options.offline
        ? "this run is offline"
        : session.hasUntrustedFiles && "the checkout may be a pull request's";
    if (!obstacle)
        return {
            ...session,
            published: await (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(119), __nccwpck_require__.e(942), __nccwpck_require__.e(90)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7090))).readRegistryVersions(session, asking),
        };
    session.log.warn(`The registry was not asked for the previous version, because ${obstacle}.`);
    return session;
}
/** Opens the checkout and reads the config. `base` may name the remote to use, as in upstream/main. */
async function openSession(options, base) {
    const connection = await (0,modes_session/* connect */.Ng)(options, base?.split("/")[0]);
    return (0,modes_session/* configure */.jK)(connection, await trustedFiles(connection));
}
/** The one way in, for the action and the CLI alike. */
async function runMode(command, options) {
    const session = await openSession(options, command.mode === "preview" ? command.base : undefined);
    const outcome = await dispatch(["notes", "rollback"].includes(command.mode) ? session : await withRegistryVersions(session), command);
    const remark = command.mode === "rollback" ? undefined : (0,modes_session/* labelsRemark */.Of)(session);
    if (remark)
        options.log.info(remark);
    const problems = outcome.preview?.problems ?? [(0,requirements/* unsupportedRemark */.m8)(session) ?? []].flat();
    for (const warning of (0,collections/* unique */.Am)([...problems, ...outcome.packages.flatMap(({ decision }) => decision.warnings)]))
        options.log.warn(warning);
    return outcome;
}

// EXTERNAL MODULE: ./src/render/outcome.ts
var render_outcome = __nccwpck_require__(1491);
// EXTERNAL MODULE: ./src/render/plan-json.ts
var plan_json = __nccwpck_require__(4976);
// EXTERNAL MODULE: ./src/plan/references.ts
var references = __nccwpck_require__(7469);
// EXTERNAL MODULE: ./src/render/preview.ts
var render_preview = __nccwpck_require__(2500);
;// CONCATENATED MODULE: ./src/render/text-report.ts




function changeLines({ bump, title, why, pullRequest, commits }) {
    const source = pullRequest ? (0,references/* referenceTo */.Po)(pullRequest) : (0,words/* shortSha */.Fu)(commits[0] ?? "");
    return [`  ${bump.padEnd(5)}  ${title}${source && ` (${source})`}`, `         ${why}`].join("\n");
}
function ignoredLine({ title, why, commits: [sha] }) {
    return `  - ${title}${sha ? ` (${(0,words/* shortSha */.Fu)(sha)})` : ""}: ${why}`;
}
function packageReport(outcome, preview, prefix = "") {
    const { reason, changes, ignored, previousTag } = outcome.decision;
    return [
        preview ? (0,render_preview/* previewHeadline */.tp)(preview) : prefix + (0,render_outcome/* headline */.Pl)(outcome),
        reason,
        ...(preview ? (0,render_preview/* previewLines */.IE)(preview) : []),
        ...(outcome.release ? [outcome.release.url] : []),
        ...(changes.length > 0 ? ["", previousTag ? `Changes since ${previousTag}:` : "Changes:"] : []),
        ...changes.map(changeLines),
        ...(ignored.length > 0 ? ["", "Ignored:"] : []),
        ...ignored.map(ignoredLine),
    ].join("\n");
}
/** The decision and its reasons, for a terminal or a log. */
function renderTextReport({ packages, remarks, preview }) {
    if (packages.length === 1)
        return [...packages.map((outcome) => packageReport(outcome, preview)), ...remarks].join("\n\n");
    const top = [
        ...(preview ? [(0,render_preview/* previewHeadline */.tp)(preview)] : []),
        (0,render_outcome/* overallReason */.YS)(packages),
        ...(preview ? (0,render_preview/* previewLines */.IE)(preview) : []),
    ].join("\n");
    return [
        top,
        ...(0,render_outcome/* notable */.gE)(packages).map((outcome) => packageReport(outcome, undefined, `${outcome.decision.package.name}: `)),
        ...remarks,
    ].join("\n\n");
}

;// CONCATENATED MODULE: ./src/cli/commands.ts






async function runCommand(command, json, options) {
    if (command.mode === "config") {
        const { describeConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(312)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3312));
        return { text: describeConfig(await openSession(options), json ? "json" : "yaml") };
    }
    if (command.mode === "changelog") {
        const { changelog } = await __nccwpck_require__.e(/* import() */ 769).then(__nccwpck_require__.bind(__nccwpck_require__, 7150));
        return { text: (0,logger/* inert */.tJ)(await changelog(await openSession(options), command.name)) };
    }
    if (command.mode === "backtest") {
        const [{ backtest }, { renderBacktest }] = await Promise.all([
            __nccwpck_require__.e(/* import() */ 895).then(__nccwpck_require__.bind(__nccwpck_require__, 7895)),
            __nccwpck_require__.e(/* import() */ 305).then(__nccwpck_require__.bind(__nccwpck_require__, 305)),
        ]);
        const session = await openSession(options);
        const releases = await backtest(session);
        const remark = (0,modes_session/* labelsRemark */.Of)(session);
        if (remark)
            options.log.info(remark);
        return {
            text: json
                ? (0,plan_json/* inertJson */.n)({ schema: 1, releases })
                : (0,logger/* inert */.tJ)(renderBacktest(releases, session.packages[0]?.tagFormat ?? "")),
        };
    }
    const outcome = await runMode(command, options);
    const { packages, failure } = outcome;
    if (packages.length === 0)
        return { text: "", failure };
    if (json)
        return { text: (0,plan_json/* renderPlanJson */.u)(outcome), failure };
    return {
        text: (0,logger/* inert */.tJ)(command.mode === "notes" ? (0,render_outcome/* allNotes */.Nw)(packages) : renderTextReport(outcome)),
        failure,
    };
}

;// CONCATENATED MODULE: ./src/cli/usage.ts
const USAGE = `Usage: release-action <command> [options]

Commands:
  plan             Show the next version and why. Writes nothing.
  preview          Show what merging this branch would release. Writes nothing.
  prepare          Plan, then write the version files and the changelog.
  tag              Prepare, then commit any changed files, tag and push.
  release          Tag, then create the GitHub Release. Finishes an interrupted one.
  rollback VER     Withdraw a release. Its tag stays.
  notes [REF]      Print the notes of a release or commit (default: HEAD).
  changelog [PKG]  Print a whole changelog from the past releases, of one package.
  backtest         Plan each past release, and compare with what was published.
  config           Print the resolved config and its sources.

Options:
  --json                Print the Plan as JSON.
  --cwd DIR             Run in DIR.
  --config FILE         Use this config file.
  --branch NAME         Treat the checkout as being on this branch.
  --base BRANCH         For preview: the branch to merge into.
  --offline             Fetch nothing and call no API: use this clone's tags, and no labels.
  --dry-run             Check and plan, but write nothing.
  --draft               Leave the Release as a draft.
  --release-as VERSION  Release this version.
  --bump LEVEL          Release with this bump: major, minor, patch or none.
  --debug               Show each git command and request, and stack traces.
  -h, --help            Show this text.

The token is read from GITHUB_TOKEN or GH_TOKEN, and in GitLab CI from GITLAB_TOKEN or GL_TOKEN.
Without one, commit messages alone decide.
A key to sign with is read from RELEASE_SIGNING_KEY and RELEASE_SIGNING_PASSPHRASE.
Exit codes: 0 done or nothing to release, 1 failure, 2 bad usage or config.
`;

;// CONCATENATED MODULE: ./src/cli/run-cli.ts






/** In pieces that end with a line, since one write would copy all of a text of many megabytes. */
function print(text) {
    for (let start = 0; start < text.length;) {
        const end = text.indexOf("\n", start + 65_536) + 1 || text.length;
        process.stdout.write(text.slice(start, end));
        start = end;
    }
    process.stdout.write("\n");
}
/** Results go to stdout and all else to stderr. Returns the exit code. */
async function runCli(args, env) {
    const debug = args.includes("--debug") || env.RUNNER_DEBUG === "1";
    const say = (message) => void process.stderr.write(`${message}\n`);
    const log = (0,logger/* guardedLogger */.BZ)({ debug: debug ? say : () => undefined, info: say, warn: (message) => say(`Warning: ${message}`) }, (0,logger/* secretsIn */.VY)(env));
    try {
        const invocation = parseArguments(args);
        if (invocation === "help") {
            process.stdout.write(USAGE);
            return 0;
        }
        const { command, json, options } = invocation;
        const signing = (0,credentials/* signingKey */.NR)(env.RELEASE_SIGNING_KEY, env.RELEASE_SIGNING_PASSPHRASE, env);
        const { text, failure } = await runCommand(command, json, { ...options, env, log, token: (0,credentials/* tokenIn */.jf)(env), signing });
        if (text !== "")
            print(text);
        if (failure)
            throw failure;
        return 0;
    }
    catch (error) {
        log.info(`Error: ${(0,errors/* describeFailure */.Ic)(error, debug, "run it with --debug")}`);
        return error instanceof errors/* UsageError */.eb ? 2 : 1;
    }
}


/***/ }),

/***/ 4450:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ compileBranches),
/* harmony export */   n: () => (/* binding */ DEFAULT_BRANCH)
/* harmony export */ });
/* harmony import */ var _plan_branches_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4003);
/* harmony import */ var _matcher_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9148);


const DEFAULT_BRANCH = "{{defaultBranch}}";
async function compileBranches(entries) {
    if (entries.length === 0)
        return _plan_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_BRANCH_RULES */ .v_;
    const rules = [];
    for (const { name, ...settings } of entries) {
        // As a glob, "!old" would match every other branch and release from them all.
        const excluded = typeof name === "string" ? /^!(?!\()(.+)/.exec(name)?.[1] : undefined;
        if (excluded)
            rules.unshift({ matches: await (0,_matcher_js__WEBPACK_IMPORTED_MODULE_1__/* .matcherFor */ .s)(excluded), tag: false });
        else
            rules.push({ ...settings, matches: name === DEFAULT_BRANCH ? null : await (0,_matcher_js__WEBPACK_IMPORTED_MODULE_1__/* .matcherFor */ .s)(name) });
    }
    return rules;
}


/***/ }),

/***/ 3890:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7934);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9281);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);





const KINDS = {
    boolean: "true or false",
    string: "text",
    number: "a number",
    array: "a list",
    strict_object: "a map of settings",
    loose_object: "a map",
    record: "a map",
    function: "a function",
    instance: "a regular expression",
};
function alternatives(shape) {
    if (shape.wrapped)
        return alternatives(shape.wrapped);
    return shape.type === "union" ? shape.options.flatMap(alternatives) : [shape];
}
function shapesAt(root, path) {
    return path.reduce((shapes, key) => shapes
        .flatMap((shape) => (typeof key === "number" ? shape.item : new Map(Object.entries(shape.entries ?? {})).get(key)) ?? [])
        .flatMap(alternatives), alternatives(root));
}
function show(value) {
    if (Array.isArray(value))
        return "a list";
    if (typeof value === "object" && value !== null)
        return "a map";
    return (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(typeof value === "string" ? JSON.stringify(value) : String(value), 80);
}
function pathOf(issue) {
    return (issue.path ?? []).map(({ key }) => key);
}
function placeOf(path) {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    return place ? `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(place.replace(/^\./, ""), 200)}: ` : "";
}
function mismatch(shapes, path, found, wanted) {
    const words = shapes.flatMap(({ type, options = [] }) => (type === "picklist" ? options.map(String) : []));
    const kinds = shapes.flatMap(({ type, literal }) => (type === "literal" ? String(literal) : (KINDS[type] ?? [])));
    const expected = wanted ?? (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...words, ...kinds]), "or");
    if (found === undefined)
        return `${placeOf(path)}missing. Expected ${expected}.`;
    const choices = shapes.some(({ type }) => type === "boolean") ? [...words, "true", "false"] : words;
    if (path.includes("webhooks"))
        return `${placeOf(path)}expected ${expected}.`;
    const hint = typeof found === "string" ? (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(found, choices) : "";
    return `${placeOf(path)}expected ${expected}, but found ${show(found)}. ${hint}`.trimEnd();
}
/** Of a union's complaints, those matter that got past the value's kind. */
function deeperIssues({ issues, input }) {
    const gotPast = (inner) => inner.path !== undefined || inner.kind === "validation" || deeperIssues(inner).length > 0;
    return (issues ?? []).filter((inner) => (Array.isArray(input) ? inner.path?.[0]?.type === "array" : gotPast(inner)));
}
function explain(root, issue, path) {
    const deeper = deeperIssues(issue);
    if (deeper.length > 0)
        return deeper.flatMap((inner) => explain(root, inner, [...path, ...pathOf(inner)]));
    const prefix = placeOf(path);
    if (issue.expected === "never") {
        const known = shapesAt(root, path.slice(0, -1)).flatMap(({ entries = {} }) => Object.keys(entries));
        const keys = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(known).filter((key) => key !== "$schema");
        const expected = keys.length > 0 ? `Expected ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(keys, "or")}.` : "Expected none here.";
        return [`${prefix}unknown key. ${(0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(String(issue.input), keys)}${expected}`];
    }
    return [
        mismatch(shapesAt(root, path), path, issue.input, issue.message.startsWith("Invalid ") ? undefined : issue.message),
    ];
}
/** The schema library takes a list for a map with numbers as keys. */
function misplacedLists(root, value, path) {
    const shapes = shapesAt(root, path);
    if (typeof value !== "object" || value === null || !shapes.some(({ entries, item }) => entries ?? item))
        return [];
    if (!Array.isArray(value))
        return Object.entries(value).flatMap(([key, inner]) => misplacedLists(root, inner, [...path, key]));
    if (!shapes.some(({ item }) => item))
        return [mismatch(shapes, path, value)];
    return value.flatMap((inner, index) => misplacedLists(root, inner, [...path, index]));
}
/** Checks a value, and names every fault with its path, what was expected and the nearest right spelling. */
function check(schema, value, source) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xLC(schema, value, { abortPipeEarly: true });
    const lists = misplacedLists(schema, value, []);
    if (result.success && lists.length === 0)
        return result.output;
    const faults = lists.length > 0 ? lists : (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(result.issues?.flatMap((issue) => explain(schema, issue, pathOf(issue))) ?? []);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Please correct ${source}:`, faults.map((fault) => `  ${fault}`).join("\n"));
}


/***/ }),

/***/ 1544:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ folderOf),
  M: () => (/* binding */ withParents)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(7934);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/support/paths.ts
var paths = __nccwpck_require__(7719);
// EXTERNAL MODULE: ./src/config/check.ts
var check = __nccwpck_require__(3890);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __nccwpck_require__(1978);
// EXTERNAL MODULE: ./src/config/modules.ts
var modules = __nccwpck_require__(2895);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __nccwpck_require__(9281);
// EXTERNAL MODULE: ./src/config/branch-rules.ts
var branch_rules = __nccwpck_require__(4450);
// EXTERNAL MODULE: ./src/config/schema-parts.ts
var schema_parts = __nccwpck_require__(9324);
;// CONCATENATED MODULE: ./src/config/presets.ts





const GITFLOW = {
    branches: [
        "main",
        "master",
        { name: "develop", prerelease: "alpha" },
        { name: "release/**", prerelease: "rc" },
        { name: "hotfix/**", prerelease: "rc" },
        { name: "support/**", range: true },
        { name: "feature/**", tag: false },
    ],
};
const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
function prefixed({ releasePrefix, prereleasePrefix, separator, suffix, prerelease }) {
    const line = (prefix) => `/^${literally(prefix && prefix + separator)}\\d+(\\.\\d+)?(${literally(suffix)})?$/`;
    return {
        branches: [
            { name: line(releasePrefix), range: true },
            { name: line(prereleasePrefix), range: true, prerelease },
            { name: prereleasePrefix, prerelease },
            branch_rules/* DEFAULT_BRANCH */.n,
        ],
    };
}
function presetNamed(name) {
    if (name === "preset:gitflow")
        return GITFLOW;
    if (name === "preset:prefixed")
        return prefixed(dist/* parse */.qgA(schema_parts/* prefixedPreset */.HY, { preset: "prefixed" }));
    throw new errors/* UsageError */.eb(`There is no ${name}.`, `${(0,suggest/* didYouMean */.a)(name, ["preset:gitflow", "preset:prefixed"])}The presets are gitflow and prefixed.`);
}

// EXTERNAL MODULE: ./src/config/schema.ts + 1 modules
var schema = __nccwpck_require__(2878);
;// CONCATENATED MODULE: ./src/config/extend.ts









const MAX_DEPTH = 20;
const isAddress = (name) => /^https?:\/\//i.test(name ?? "");
function folderOf(project, { origin }) {
    return origin && !isAddress(origin) ? external_node_path_default().dirname(origin) : project.folder;
}
async function layerNamed(project, name, parent) {
    if (name.startsWith("preset:"))
        return { source: name, value: presetNamed(name) };
    const url = isAddress(parent.origin) && name.startsWith(".") ? new URL(name, parent.origin).href : name;
    if (isAddress(url)) {
        if (!url.startsWith("https://"))
            throw new errors/* UsageError */.eb(`extends: ${url} is not an https address.`, "Anyone on the way could change it, so use https.");
        if (project.offline)
            throw new errors/* UsageError */.eb(`extends: ${url} cannot be fetched with --offline.`, "Leave --offline out.");
        return { source: url, origin: url, value: await (await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(942), __nccwpck_require__.e(844)]).then(__nccwpck_require__.bind(__nccwpck_require__, 844))).download(url) };
    }
    const file = await (0,modules/* findModule */.ku)(project, name, folderOf(project, parent));
    if (!file && /^(?:gitflow|prefixed)$/.test(name))
        throw new errors/* UsageError */.eb(`extends: cannot find "${name}".`, `Did you mean "preset:${name}"?`);
    if (!file)
        throw (0,modules/* notFound */.mX)(`extends in ${parent.source}`, name);
    return { source: (0,modules/* displayName */.QC)(project, file), origin: file, value: await (0,modules/* loadFile */.ZN)(project, file) };
}
/** A shared config may name modules and templates that lie beside it, so those are found before layers are merged. */
async function extend_anchor(project, layer, value) {
    const found = async (name) => {
        if (Array.isArray(name))
            return Promise.all(name.map(found));
        const file = typeof name === "string" && /[./]/.test(name) && (await (0,modules/* findModule */.ku)(project, name, folderOf(project, layer)));
        return file ? `./${(0,paths/* relativeName */.I)(project.folder, file)}` : name;
    };
    const anchored = { ...value };
    for (const [group, key] of [
        ["commits", "rules"],
        ["commits", "convention"],
        ["notes", "template"],
    ]) {
        const settings = anchored[group];
        if ((0,config_layers/* isMap */.jh)(settings) && key in settings)
            anchored[group] = { ...settings, [key]: await found(settings[key]) };
    }
    return anchored;
}
/** The layers that a layer builds on, weakest first, followed by itself. */
async function withParents(project, layer, children = []) {
    if (!(0,config_layers/* isMap */.jh)(layer.value))
        return [layer];
    const chain = [...children, layer];
    if (children.length > MAX_DEPTH || children.some(({ origin }) => origin !== undefined && origin === layer.origin)) {
        throw new errors/* UsageError */.eb(`The configs extend each other in a cycle: ${chain.map(({ source }) => source).join(" → ")}.`, 'Remove one of those "extends".');
    }
    const { extends: named, ...own } = layer.value;
    const parents = [];
    for (const entry of (0,check/* check */.z)(dist/* object */.Ikc({ extends: schema/* extendsSchema */.t }), { extends: named ?? [] }, layer.source).extends) {
        const parent = typeof entry === "string"
            ? await layerNamed(project, entry, layer)
            : { source: "preset:prefixed", value: prefixed(entry) };
        parents.push(...(await withParents(project, parent, chain)));
    }
    return [...parents, { ...layer, value: await extend_anchor(project, layer, own) }];
}


/***/ }),

/***/ 4410:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   mS: () => (/* binding */ fileLayer),
/* harmony export */   u0: () => (/* binding */ findConfig),
/* harmony export */   zh: () => (/* binding */ manifestLayer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1978);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2895);



async function fileLayer(project, file) {
    return { source: (0,_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .displayName */ .QC)(project, file), origin: file, value: await (0,_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .loadFile */ .ZN)(project, file) };
}
async function manifestLayer(project, file, key) {
    // Another tool's fault in package.json is no reason to stop, unless the settings are in there.
    const bytes = await project.files.read(file);
    if (!bytes || !Buffer.from(bytes.filter(Boolean)).includes(`"${key}"`))
        return undefined;
    const { source, value } = await fileLayer(project, file);
    return (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value) && value[key] !== undefined
        ? { source: `the "${key}" key of ${source}`, origin: file, value: value[key] }
        : undefined;
}
async function findConfig(project, folder, { files, key }) {
    const contents = await Promise.all(files.map((name) => project.files.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name))));
    const [first, ...others] = files.filter((_name, index) => contents[index]);
    if (!first)
        return manifestLayer(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, "package.json"), key);
    if (others.length > 0)
        project.log.warn(`Using ${first} and ignoring ${others.join(", ")}. Keep one config file.`);
    return fileLayer(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, first));
}


/***/ }),

/***/ 1978:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h1: () => (/* binding */ merge),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   kg: () => (/* binding */ combine)
/* harmony export */ });
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3890);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2878);


function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
}
/** Maps merge key by key; anything else replaces. A key with no value, as YAML allows, counts as not set. */
function merge(base, over) {
    if (!isMap(over))
        return over ?? base;
    const merged = new Map(Object.entries(isMap(base) ? base : {}));
    for (const [key, value] of Object.entries(over)) {
        if (value !== null && value !== undefined)
            merged.set(key, merge(merged.get(key), value));
    }
    return Object.fromEntries(merged);
}
/** Lays each layer over those before it, checking as it goes, so that a fault is blamed on the place that has it. */
function combine(layers) {
    let merged = {};
    let config;
    for (const { value, source } of layers) {
        merged = merge(merged, value);
        config = (0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z)(_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .configSchema */ .Q, merged, source);
    }
    return config ?? (0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z)(_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .configSchema */ .Q, merged, "the defaults");
}


/***/ }),

/***/ 9148:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ matcherFor)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3750);

/** Matches by text, glob, `/regular expression/` or RegExp. The glob library is loaded only for a glob. */
async function matcherFor(pattern, { anyCase = false, dot = false } = {}) {
    const expression = typeof pattern === "string" ? (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .slashed */ .df)(pattern) : (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stateless */ .d$)(pattern);
    if (expression)
        return (text) => expression.test(text);
    const written = String(pattern);
    if (!/[*?[\]{}()!|\\]/.test(written))
        return (text) => (anyCase ? text.toLowerCase() === written.toLowerCase() : text === written);
    const { default: picomatch } = await __nccwpck_require__.e(/* import() */ 6).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4006, 23));
    const matches = picomatch(written, { nocase: anyCase, dot, windows: false });
    return (text) => matches(text);
}


/***/ }),

/***/ 2895:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ displayName),
/* harmony export */   Vw: () => (/* binding */ loadModule),
/* harmony export */   ZN: () => (/* binding */ loadFile),
/* harmony export */   ku: () => (/* binding */ findModule),
/* harmony export */   mX: () => (/* binding */ notFound)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7700);
/* harmony import */ var _support_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7719);
/* harmony import */ var _parse_data_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3334);




const ENDINGS = [
    "",
    ".js",
    ".mjs",
    ".cjs",
    ".json",
    ".yml",
    ".yaml",
    "/index.js",
    "/index.mjs",
    "/index.cjs",
    "/index.json",
];
function displayName({ root }, file) {
    return (0,_support_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeName */ .I)(root, file);
}
/** The file that a path or a package's name stands for. A path is tried from each folder, with or without an ending. */
async function findModule(project, name, from = project.folder) {
    const folders = [...new Set([from, project.folder])];
    for (const file of folders.flatMap((folder) => ENDINGS.map((ending) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, `${name}${ending}`)))) {
        if (await project.files.read(file))
            return file;
    }
    if (name.startsWith(".") || node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(name))
        return undefined;
    const { findPackage } = await Promise.all(/* import() */[__nccwpck_require__.e(257), __nccwpck_require__.e(174)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9174));
    return folders.map((folder) => findPackage(name, folder)).find(Boolean);
}
/** What a module exports, or what a data file holds. */
async function loadFile(project, file) {
    if (/\.[cm]?[jt]s$/i.test(file))
        return project.files.run(file);
    const source = displayName(project, file);
    const bytes = await project.files.read(file);
    if (!bytes)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot read ${source}.`, "Check that it is committed.");
    const text = (0,_parse_data_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeConfig */ .Fu)(bytes, source);
    const isJson = /\.jsonc?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*(?:\/[/*]|\{\s*["/])/.test(text));
    return (isJson ? _parse_data_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF : _parse_data_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .hN)(text, source);
}
function notFound(setting, name) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${setting}: cannot find "${name}".`, "Correct the path. A package must be installed before this step, with npm ci or the like.");
}
async function loadModule(project, name, setting) {
    const file = await findModule(project, name);
    if (!file)
        throw notFound(setting, name);
    return loadFile(project, file);
}


/***/ }),

/***/ 6181:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  zm: () => (/* binding */ compileSettings),
  cz: () => (/* binding */ resolveWorkspace),
  jO: () => (/* binding */ tagFormatFor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/plan/grammar.ts + 7 modules
var grammar = __nccwpck_require__(5339);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __nccwpck_require__(3390);
// EXTERNAL MODULE: ./src/support/decode-text.ts
var decode_text = __nccwpck_require__(8277);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/support/template.ts
var template = __nccwpck_require__(1901);
// EXTERNAL MODULE: ./src/config/branch-rules.ts
var branch_rules = __nccwpck_require__(4450);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __nccwpck_require__(9281);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __nccwpck_require__(9886);
// EXTERNAL MODULE: ./src/config/check.ts
var check = __nccwpck_require__(3890);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __nccwpck_require__(1978);
// EXTERNAL MODULE: ./src/config/matcher.ts
var matcher = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/config/modules.ts
var modules = __nccwpck_require__(2895);
// EXTERNAL MODULE: ./src/config/schema-parts.ts
var schema_parts = __nccwpck_require__(9324);
;// CONCATENATED MODULE: ./src/config/grammar.ts









const BUILT_IN = [
    "conventional",
    "angular",
    "atom",
    "codemirror",
    "ember",
    "eslint",
    "express",
    "jquery",
    "jshint",
    "gitmoji",
];
const BODY_FIELDS = ["body", "footer", "notes", "references", "mentions", "merge"];
const OTHER_FIELDS = ["header", "message", "revert", "breaking", "hash", "author", "committer"];
async function customRecipe(project, name, options) {
    const file = (await (0,modules/* findModule */.ku)(project, `conventional-changelog-${name}`)) ?? (await (0,modules/* findModule */.ku)(project, name));
    if (!file) {
        throw new errors/* UsageError */.eb(`commits.convention: "${name}" is neither built in nor a module of this project.`, `${(0,suggest/* didYouMean */.a)(name, BUILT_IN)}Built in are ${(0,words/* listOf */.c3)(BUILT_IN)}. A package must be installed before this step.`);
    }
    const exported = await (0,modules/* loadFile */.ZN)(project, file);
    const fix = "A preset exports {parser: {headerPattern, …}}, or a function that returns that.";
    const preset = await Promise.resolve()
        .then(() => (typeof exported === "function" ? exported(options) : exported))
        .catch((cause) => {
        throw new errors/* UsageError */.eb(`The preset ${name} failed: ${(0,errors/* messageOf */.bD)(cause)}`, fix, { cause });
    });
    const parser = (0,config_layers/* isMap */.jh)(preset) ? await (preset.parser ?? preset.parserOpts) : undefined;
    if (!(0,config_layers/* isMap */.jh)(parser))
        throw new errors/* UsageError */.eb(`The preset ${name} has no parser options.`, fix);
    const patterns = Object.entries(parser).map(([key, value]) => [
        key,
        /^(?!notes).*Pattern$/.test(key) && typeof value === "string" ? new RegExp(value) : value,
    ]);
    return { options: Object.fromEntries(patterns), hasOwnNotes: "noteKeywords" in parser };
}
async function recipeFor(project, entry) {
    if (typeof entry !== "string")
        return customRecipe(project, entry.module, entry.options);
    const name = entry
        .toLowerCase()
        .replace(/^conventional-changelog-/, "")
        .replace("conventionalcommits", "conventional");
    if (name === "conventional")
        return { options: grammar/* CONVENTIONAL_OPTIONS */.gw, needsKnownType: true };
    return BUILT_IN.includes(name)
        ? (await Promise.all(/* import() */[__nccwpck_require__.e(883), __nccwpck_require__.e(809)]).then(__nccwpck_require__.bind(__nccwpck_require__, 809))).builtIn(name)
        : customRecipe(project, entry, undefined);
}
/** Text is matched as a pattern; a map or a list matches whatever has at least its contents, and a list any of its texts. */
async function criterionFor(wanted, anyCase = false) {
    if (wanted instanceof RegExp || (typeof wanted === "string" && wanted !== "")) {
        const matches = await (0,matcher/* matcherFor */.s)(wanted, { anyCase });
        return (value) => typeof value === "string" && matches(value);
    }
    if (typeof wanted === "number")
        return (value) => value === wanted || value === String(wanted);
    if (typeof wanted !== "object" || wanted === null)
        return (value) => (value ?? null) === wanted;
    const tests = [];
    for (const [key, inner] of Object.entries(wanted))
        tests.push([key, await criterionFor(inner, key === "type")]);
    if (Array.isArray(wanted))
        return (value) => Array.isArray(value) ? tests.every(([, test]) => value.some(test)) : tests.some(([, test]) => test(value));
    return (value) => (0,config_layers/* isMap */.jh)(value) && tests.every(([key, test]) => test(value[key]));
}
async function compileRule({ release, breaking, revert, ...criteria }, conventions) {
    const { emoji } = criteria;
    const spelt = typeof emoji === "string"
        ? { emoji: conventions.find(({ normalize }) => normalize)?.normalize?.(emoji) ?? emoji }
        : {};
    const shown = Object.entries({ ...criteria, ...(breaking && { breaking }), ...(revert ? { revert } : {}) });
    const words = shown.map(([key, value]) => `${key}: ${typeof value === "string" || value instanceof RegExp ? String(value) : JSON.stringify(value)}`);
    const test = await criterionFor({ ...criteria, ...spelt }).catch((cause) => {
        throw new errors/* UsageError */.eb(`commits.rules: cannot read {${words.join(", ")}}: ${(0,errors/* messageOf */.bD)(cause)}`, "Correct the pattern.", { cause });
    });
    return {
        release: release || "none",
        matches: (fields) => (!breaking || fields.breaking === true) && (!revert || Boolean(fields.revert)) && test(fields),
        because: () => `matches the rule {${words.join(", ")}}`,
    };
}
/** A rule on a field that no parser yields can never match, which is most often a typing mistake. */
function warnOfIdleRules({ log }, entries, conventions) {
    if (entries.some(({ breaking, revert }) => breaking === false || revert === false)) {
        log.warn('commits.rules: "breaking: false" and "revert: false" ask for nothing, so their rules match such commits too.');
    }
    if (conventions.some(({ options }) => options.fieldPattern))
        return;
    const parsed = conventions.flatMap(({ options }) => [
        ...(options.headerCorrespondence ?? ["type", "scope", "subject"]),
        ...(options.mergeCorrespondence ?? []),
    ]);
    const known = [...new Set([...parsed, ...BODY_FIELDS, ...OTHER_FIELDS])];
    for (const key of new Set(entries.flatMap(Object.keys))) {
        if (key !== "release" && !known.includes(key))
            log.warn(`commits.rules: the convention has no field "${key}", so a rule on it never matches. ${(0,suggest/* didYouMean */.a)(key, known)}`.trimEnd());
    }
}
async function compileGrammar(project, settings) {
    const own = settings.parser;
    const conventions = [];
    for (const entry of settings.convention) {
        const { options, ...traits } = await recipeFor(project, entry);
        const ownHeader = own.headerPattern && { breakingHeaderPattern: undefined };
        const changed = {
            ...(own.headerPattern && { needsKnownType: false }),
            ...((own.noteKeywords ?? own.notesPattern) && { hasOwnNotes: true }),
        };
        const isBangKept = own.headerPattern?.source.includes("!") && {
            breakingHeaderPattern: options.breakingHeaderPattern,
        };
        conventions.push((0,grammar/* makeConvention */.Ko)({ ...options, ...ownHeader, ...isBangKept, ...own }, { ...traits, ...changed }));
    }
    const { rules: given, defaultRules, squashBodies } = settings;
    const entries = [];
    for (const each of given) {
        entries.push(...(typeof each === "string"
            ? (0,check/* check */.z)(schema_parts/* ruleList */.pt, await (0,modules/* loadModule */.Vw)(project, each, "commits.rules"), `the rules in ${each}`)
            : [each]));
    }
    warnOfIdleRules(project, entries, conventions);
    const rules = [];
    for (const entry of entries)
        rules.push(await compileRule(entry, conventions));
    const readsBodies = entries.some((entry) => BODY_FIELDS.some((field) => field in entry)) ||
        conventions.some(({ options, hasOwnNotes }) => hasOwnNotes || options.mergePattern || options.fieldPattern) ||
        own.revertPattern !== undefined;
    return { conventions, rules, defaultRules, squashBodies, readsBodies };
}

// EXTERNAL MODULE: ./src/config/parse-data.ts
var parse_data = __nccwpck_require__(3334);
;// CONCATENATED MODULE: ./src/config/notes-template.ts




/** Values arrive as safe Markdown, so Handlebars' escaping for HTML is off. */
async function compileTemplate({ files, folder }, name) {
    const bytes = await files.read(external_node_path_default().resolve(folder, name));
    if (!bytes)
        throw (0,modules/* notFound */.mX)("notes.template", name);
    const { default: Handlebars } = await __nccwpck_require__.e(/* import() */ 150).then(__nccwpck_require__.t.bind(__nccwpck_require__, 2150, 23));
    const template = Handlebars.compile((0,parse_data/* decodeConfig */.Fu)(bytes, name).replace(/\r\n?/g, "\n"), { noEscape: true });
    const render = (values) => {
        try {
            return template(values);
        }
        catch (cause) {
            throw new errors/* UsageError */.eb(`The notes template ${name} failed: ${(0,errors/* messageOf */.bD)(cause)}`, "Correct the template.", {
                cause,
            });
        }
    };
    // Handlebars compiles on first use, and a fault should show on a run that releases nothing too.
    render({});
    return render;
}

// EXTERNAL MODULE: ./src/config/values.ts
var values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/config/packages.ts











async function compileSettings(project, config) {
    const { initialVersion, defaultBump, zeroMajor, firstParent, commits, notes } = config;
    return {
        config,
        initialVersion,
        defaultBump,
        zeroMajor,
        firstParent,
        byPullRequest: config.delivery === "pull-request",
        labels: config.labels === true ? {} : config.labels,
        commits: commits !== false,
        grammar: typeof commits === "boolean" ? grammar/* CONVENTIONAL */.XI : await compileGrammar(project, commits),
        branches: await (0,branch_rules/* compileBranches */.A)(config.branches),
        notes: {
            sections: notes.sections,
            template: notes.template === undefined ? undefined : await compileTemplate(project, notes.template),
        },
    };
}
/** `folder` is from the top of the repository, and empty for the top itself. */
function tagFormatFor(format, name, folder) {
    const filled = (0,template/* fillTemplate */.o)(folder === "" ? format.replace("{{path}}/", "") : format, { name, path: folder });
    if ((0,values/* isRefName */.pA)((0,versions/* formatTag */._3)(filled, "1.0.0")))
        return filled;
    throw new errors/* UsageError */.eb(`The tags of "${name}" would look like ${filled}, which git does not allow.`, "Give it another name or tagFormat.");
}
async function manifestName({ files, folder }, isNeeded) {
    const file = external_node_path_default().join(folder, "package.json");
    const bytes = await files.read(file);
    if (!bytes)
        return undefined;
    try {
        const { name } = JSON.parse((0,decode_text/* decodeText */.g)(bytes));
        return typeof name === "string" && name !== "" ? name : undefined;
    }
    catch (cause) {
        if (!isNeeded)
            return undefined;
        throw new errors/* UsageError */.eb(`tagFormat needs the name in ${file}, which is not valid JSON.`, "Correct it.", { cause });
    }
}
/** The packages to plan for. Without `packages` there is one, which every commit belongs to. `fallbackName` is the repository's. */
async function resolveWorkspace(project, loaded, fallbackName) {
    const { config } = loaded;
    if (config.packages.length > 0)
        return (await Promise.all(/* import() */[__nccwpck_require__.e(6), __nccwpck_require__.e(382), __nccwpck_require__.e(804)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8804))).resolveMonorepo(project, loaded, fallbackName);
    const { tagFormat: format = "v{{version}}" } = config;
    const name = (await manifestName(project, format.includes("{{name}}"))) ?? fallbackName;
    const tagFormat = tagFormatFor(format, name, (0,modules/* displayName */.QC)(project, project.folder));
    return {
        packages: [
            {
                ...(await compileSettings(project, config)),
                name,
                path: ".",
                tagFormat,
                folder: project.folder,
                manifests: [],
            },
        ],
        manifests: [],
    };
}


/***/ }),

/***/ 3334:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ decodeConfig),
/* harmony export */   GW: () => (/* binding */ MAX_CONFIG_BYTES),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _support_decode_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8277);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);


const MAX_CONFIG_BYTES = 1024 * 1024;
function syntaxError(source, format, detail, cause) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read ${source} as ${format}: ${detail}`, "Correct the syntax there.", { cause });
}
function decodeConfig(bytes, source) {
    if (bytes.length > MAX_CONFIG_BYTES) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} is larger than 1 MiB, the limit for a config.`, "Check that it is the right file.");
    }
    try {
        return (0,_support_decode_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes);
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} is neither UTF-8 nor UTF-16 text.`, "Save it as UTF-8.", { cause });
    }
}
async function parseYaml(text, source) {
    const { parse } = await __nccwpck_require__.e(/* import() */ 815).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8815, 19));
    try {
        return parse(text.replace(/\r\n?/g, "\n"), { logLevel: "error", merge: true });
    }
    catch (cause) {
        const quoting = /: +\{\{/.test(text) ? "\nA value that starts with {{ needs quotes." : "";
        throw syntaxError(source, "YAML", `${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause).trimEnd()}${quoting}`, cause);
    }
}
/** JSON, with the comments and trailing commas that editors allow. */
async function parseJson(text, source) {
    const { parse, printParseErrorCode } = await __nccwpck_require__.e(/* import() */ 547).then(__nccwpck_require__.t.bind(__nccwpck_require__, 9547, 23));
    const errors = [];
    const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (!first)
        return value;
    const lines = text.slice(0, first.offset).split("\n");
    const fault = printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
    throw syntaxError(source, "JSON", `${fault} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`);
}


/***/ }),

/***/ 2185:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ workTree)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7700);
/* harmony import */ var _support_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3266);



const workTree = {
    read: (file) => Promise.resolve((0,_support_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfThere */ .q)(file)),
    async run(file) {
        try {
            const module = (await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(file).href));
            const exported = "default" in module ? await module.default : { ...module };
            // A module that was compiled from ESM to CommonJS has its default one level further down.
            const { __esModule, default: inner } = Object(exported);
            return __esModule && inner !== undefined ? inner : exported;
        }
        catch (cause) {
            const needsNewerNode = cause?.code === "ERR_UNKNOWN_FILE_EXTENSION";
            const fix = needsNewerNode ? "TypeScript takes Node.js 22.18 or newer." : "Correct the module.";
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot load ${file}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}`, fix, { cause });
        }
    },
};


/***/ }),

/***/ 9324:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ prefixedPreset),
/* harmony export */   P3: () => (/* binding */ commitSettings),
/* harmony export */   Py: () => (/* binding */ branchEntry),
/* harmony export */   pt: () => (/* binding */ ruleList)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7934);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3750);



const PLACEHOLDER = /\{\{(?: *(?:branch|sha|timestamp|env\.\w+) *|branch\/(?:\\.|[^/\\])+\/[^/]*\/g?)\}\}/g;
const template = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi((written) => written.replace(/\$\{ *name *\}/g, "{{branch}}")), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((written) => !/[{}]/.test(written.replace(PLACEHOLDER, "")), "no placeholders but {{branch}}, {{sha}}, {{timestamp}} and {{env.NAME}}"));
const identifiers = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(template, valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((written) => /^[\da-z-]+(?:\.[\da-z-]+)*$/i.test(written.replace(PLACEHOLDER, "x")), "letters, digits and hyphens, with dots between"));
const branchSettings = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .pattern */ .T1,
    prerelease: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), identifiers])),
    range: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
        valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((range) => semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(range) !== null, "a range such as 1.x or 1.2.x")),
    ])),
    channel: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(false), template])),
    identifiers: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(identifiers)),
    when: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({ env: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)), clean: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()) })),
    tag: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    publish: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
});
const branchEntry = valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .pattern */ .T1, valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi((name) => ({ name }))),
    branchSettings,
]);
const prefixedPreset = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    preset: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(["prefixed"]),
    releasePrefix: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), "release"),
    prereleasePrefix: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, "next"),
    separator: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), "-"),
    suffix: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), ".z"),
    prerelease: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(identifiers, "rc"),
});
const rule = valibot__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    release: valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(["major", "minor", "patch", "none"]), valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(false), valibot__WEBPACK_IMPORTED_MODULE_2__/* ["null"] */ .chJ()]),
    breaking: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
});
const ruleList = valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(rule);
const names = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, valibot__WEBPACK_IMPORTED_MODULE_2__/* .transform */ .pdi((written) => written.split(/ *, */))),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq),
]));
const words = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, valibot__WEBPACK_IMPORTED_MODULE_2__/* .instance */ .KJ$(RegExp)])));
const parserOptions = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    headerPattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .regularExpression */ .t0),
    headerCorrespondence: names,
    breakingHeaderPattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .regularExpression */ .t0),
    mergePattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .regularExpression */ .t0),
    mergeCorrespondence: names,
    revertPattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .regularExpression */ .t0),
    revertCorrespondence: names,
    fieldPattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .regularExpression */ .t0),
    noteKeywords: words,
    notesPattern: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* ["function"] */ .fHH()),
    referenceActions: words,
    issuePrefixes: words,
    issuePrefixesCaseSensitive: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    commentChar: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq),
});
const convention = valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({ module: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, options: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J())) }),
]);
const commitSettings = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
    convention: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)("A built-in name or a module, or a list of them tried in order", valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(convention), ["conventional"])),
    rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)("Rules such as `{type: docs, release: patch}`, or a module that exports them", valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, rule])), [])),
    defaultRules: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)("Whether the usual rules apply where none of yours matches", valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), true)),
    parser: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)("Options of conventional-commits-parser", valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(parserOptions, {})),
    squashBodies: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .about */ .Cv)("Counts each `* feat: …` line of a squash's body", valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), false)),
});


/***/ }),

/***/ 2878:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ configSchema),
  t: () => (/* binding */ extendsSchema)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(7934);
// EXTERNAL MODULE: ./src/plan/ranges.ts
var ranges = __nccwpck_require__(69);
// EXTERNAL MODULE: ./src/plan/simulate-merge.ts
var simulate_merge = __nccwpck_require__(860);
// EXTERNAL MODULE: ./src/config/schema-parts.ts
var schema_parts = __nccwpck_require__(9324);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __nccwpck_require__(3750);
;// CONCATENATED MODULE: ./src/config/schema-publishing.ts


const address = dist/* pipe */.FsL(values/* text */.Qq, dist/* regex */.yGV(/^https?:\/\/\S+$/, "an http or https address"), dist/* check */.z6Y((url) => URL.canParse(url), "an http or https address"));
const baseline = dist/* union */.KCZ([
    dist/* pipe */.FsL(dist/* picklist */.KIO(["tags", "npm", "pypi", "testpypi"]), dist/* transform */.pdi((word) => word === "testpypi" ? { registry: "pypi", url: "https://test.pypi.org/simple/" } : { registry: word })),
    dist/* strictObject */.rej({ registry: dist/* picklist */.KIO(["tags", "npm", "pypi"]), url: dist/* optional */.lqM(address), name: dist/* optional */.lqM(values/* text */.Qq) }),
]);
const amount = dist/* optional */.lqM(dist/* union */.KCZ([dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf("a whole number"), dist/* minValue */.Wwf(1, "at least 1")), dist/* picklist */.KIO(["all"])]), 1);
const amounts = {
    numberOfMajorReleases: amount,
    numberOfMinorReleases: amount,
    numberOfPatchReleases: amount,
    numberOfPreReleases: amount,
};
const RULES = ["supportLatest", "supportPreReleaseIfNotReleased", "deprecateAll"];
const ruleSettings = dist/* strictObject */.rej({
    rule: dist/* picklist */.KIO(RULES),
    ...amounts,
    options: dist/* optional */.lqM(dist/* strictObject */.rej(amounts)),
});
const withDefaults = (rule) => dist/* parse */.qgA(ruleSettings, { rule });
const deprecationRule = dist/* union */.KCZ([
    dist/* pipe */.FsL(dist/* picklist */.KIO(RULES), dist/* transform */.pdi(withDefaults)),
    dist/* pipe */.FsL(ruleSettings, dist/* transform */.pdi(({ options, ...rule }) => ({ ...rule, ...options }))),
    dist/* pipe */.FsL(dist/* function */.fHH(), dist/* transform */.pdi((decide) => ({ rule: "custom", decide }))),
]);
const npmSettings = dist/* strictObject */.rej({
    publish: (0,values/* about */.Cv)("`false` only deprecates", dist/* optional */.lqM(dist/* boolean */.zMY(), true)),
    directory: (0,values/* about */.Cv)("The folder to publish, from the package's own", dist/* optional */.lqM(values/* text */.Qq, ".")),
    deprecate: (0,values/* about */.Cv)("`true`, or rules for which older versions stay supported", dist/* optional */.lqM(dist/* union */.KCZ([
        dist/* pipe */.FsL(dist/* boolean */.zMY(), dist/* transform */.pdi((isOn) => (isOn ? RULES.map(withDefaults) : []))),
        (0,values/* list */.p_)(deprecationRule),
    ]), false)),
});
const npm = dist/* union */.KCZ([
    dist/* pipe */.FsL(dist/* boolean */.zMY(), dist/* transform */.pdi((isOn) => isOn && dist/* parse */.qgA(npmSettings, {}))),
    npmSettings,
]);
const commands = (description) => (0,values/* about */.Cv)(description, dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), []));
const hooks = dist/* strictObject */.rej({
    verify: commands("Runs before any file is written"),
    prepare: commands("Runs after the files are written, before the commit"),
    publish: commands("Runs after the tag, before the Release is published"),
    success: commands("Runs once the Release is published"),
    fail: commands("Runs when a release fails"),
});
/** The address is a secret, so the config only names the variable that holds it. */
const variable = dist/* pipe */.FsL(dist/* string */.YjP("the name of an environment variable"), dist/* transform */.pdi((written) => written.replace(/^\$\{?(\w+)\}?$|^env[:.](\w+)$|^\{\{ *env\.(\w+) *\}\}$/, "$1$2$3")), dist/* regex */.yGV(/^\w+$/, "the name of an environment variable that holds the address"));
const announce = dist/* strictObject */.rej({
    comments: (0,values/* about */.Cv)("Comments once on each released pull request and issue", dist/* optional */.lqM(dist/* boolean */.zMY(), false)),
    label: (0,values/* about */.Cv)("A label to put on them", dist/* optional */.lqM(dist/* union */.KCZ([dist/* literal */.euz(false), values/* text */.Qq]))),
    closeIssues: (0,values/* about */.Cv)("Closes the issues that a stable release resolves", dist/* optional */.lqM(dist/* boolean */.zMY(), false)),
    webhooks: (0,values/* about */.Cv)("`{url, format}`: the variable that holds the address, and `slack`, `teams`, `discord` or `json`", dist/* optional */.lqM((0,values/* list */.p_)(dist/* strictObject */.rej({
        url: variable,
        format: dist/* optional */.lqM(dist/* picklist */.KIO(["slack", "teams", "discord", "json"]), "json"),
    })), [])),
});

;// CONCATENATED MODULE: ./src/config/schema.ts






const labelNames = dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq));
const assetText = (0,values/* templateWith */.r8)("version", "tag", "name");
const asset = dist/* union */.KCZ([
    dist/* pipe */.FsL(assetText, dist/* transform */.pdi((path) => ({ path }))),
    dist/* strictObject */.rej({ path: assetText, name: dist/* optional */.lqM(assetText), label: dist/* optional */.lqM(assetText) }),
]);
const section = dist/* strictObject */.rej({
    title: values/* text */.Qq,
    types: dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), []),
    labels: dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), []),
    hidden: dist/* optional */.lqM(dist/* boolean */.zMY()),
});
const versionFile = dist/* union */.KCZ([
    dist/* pipe */.FsL(values/* text */.Qq, dist/* transform */.pdi((path) => ({ path }))),
    dist/* pipe */.FsL(dist/* strictObject */.rej({
        path: values/* text */.Qq,
        key: dist/* optional */.lqM(values/* text */.Qq),
        pattern: dist/* optional */.lqM(values/* regularExpression */.t0),
        optional: dist/* optional */.lqM(dist/* boolean */.zMY()),
    }), dist/* check */.z6Y(({ key, pattern }) => !(key && pattern), "a key or a pattern, and not both")),
]);
const person = dist/* union */.KCZ([
    dist/* pipe */.FsL(values/* text */.Qq, dist/* regex */.yGV(/^[^<>\n]+ <[^<>\n]+>$/, 'the form "Name <email>"')),
    dist/* pipe */.FsL(dist/* strictObject */.rej({ name: values/* text */.Qq, email: values/* text */.Qq }), dist/* transform */.pdi(({ name, email }) => `${name} <${email}>`)),
]);
const commitOptions = dist/* strictObject */.rej({
    message: (0,values/* about */.Cv)("May hold `{{tag}}`, `{{version}}`, `{{channel}}` and `{{notes}}`", dist/* optional */.lqM((0,values/* templateWith */.r8)("tag", "version", "channel", "notes"), "chore(release): {{tag}} [skip ci]")),
    include: (0,values/* about */.Cv)("Globs of more files to commit, such as a build's output", dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), [])),
    author: (0,values/* about */.Cv)("`Name <email>`; by default git's configured identity, or GitHub's bot", dist/* optional */.lqM(person)),
});
const extendsSchema = (0,values/* list */.p_)(dist/* union */.KCZ([values/* text */.Qq, schema_parts/* prefixedPreset */.HY]));
const settings = dist/* strictObject */.rej({
    $schema: dist/* optional */.lqM(dist/* string */.YjP()),
    extends: (0,values/* about */.Cv)("Configs to build on: a file, a package, an https URL, `preset:gitflow` or `preset:prefixed`", dist/* optional */.lqM(extendsSchema)),
    tagFormat: (0,values/* about */.Cv)("The form of tags: `v{{version}}`, or with packages `{{name}}@{{version}}`. `{{path}}` and `${version}` work too.", dist/* optional */.lqM(values/* tagFormat */.C8)),
    initialVersion: (0,values/* about */.Cv)("The version of the first release", dist/* optional */.lqM(values/* version */.rE, "1.0.0")),
    defaultBump: (0,values/* about */.Cv)("The bump of a change that no label or message speaks for", dist/* optional */.lqM(values/* bump */.$p, "none")),
    zeroMajor: (0,values/* about */.Cv)("`stay`: below 1.0.0 a breaking commit bumps minor", dist/* optional */.lqM(dist/* picklist */.KIO(["graduate", "stay"]), "graduate")),
    labels: (0,values/* about */.Cv)("`false` reads no labels. Lists for `major`, `minor`, `patch` and `skip` replace their names.", dist/* optional */.lqM(dist/* union */.KCZ([
        dist/* boolean */.zMY(),
        dist/* strictObject */.rej({ major: labelNames, minor: labelNames, patch: labelNames, skip: labelNames }),
    ]), true)),
    commits: (0,values/* about */.Cv)("`false` lets labels alone decide", dist/* optional */.lqM(dist/* union */.KCZ([dist/* boolean */.zMY(), schema_parts/* commitSettings */.P3]), {})),
    branches: (0,values/* about */.Cv)("Which branches release what, in place of the default ones", dist/* optional */.lqM((0,values/* list */.p_)(schema_parts/* branchEntry */.Py), [])),
    notes: dist/* optional */.lqM(dist/* strictObject */.rej({
        sections: (0,values/* about */.Cv)("`{title, types, labels, hidden}` in place of Features, Fixes and Performance", dist/* optional */.lqM((0,values/* list */.p_)(section))),
        template: (0,values/* about */.Cv)("A Handlebars file for the notes", dist/* optional */.lqM(values/* text */.Qq)),
    }), {}),
    preview: dist/* optional */.lqM(dist/* strictObject */.rej({
        comment: (0,values/* about */.Cv)("`false` keeps the preview in the job summary", dist/* optional */.lqM(dist/* boolean */.zMY(), true)),
        mergeMethod: (0,values/* about */.Cv)("`squash`, `merge` or `rebase`: the method that the outputs follow", dist/* optional */.lqM(dist/* picklist */.KIO(simulate_merge/* MERGE_METHODS */.Y0))),
        requireBump: (0,values/* about */.Cv)("Fails the preview when nothing says what the change releases", dist/* optional */.lqM(dist/* boolean */.zMY(), false)),
    }), {}),
    assets: (0,values/* about */.Cv)("Files to attach to the Release: globs, or `{path, name, label}`", dist/* optional */.lqM((0,values/* list */.p_)(asset), [])),
    floatingTags: (0,values/* about */.Cv)("`major` and `minor`: tags such as `v1` and `v1.3` that follow releases", dist/* optional */.lqM((0,values/* list */.p_)(dist/* picklist */.KIO(["major", "minor"])), [])),
    changelog: (0,values/* about */.Cv)("`true` for CHANGELOG.md, or a path", dist/* optional */.lqM(dist/* union */.KCZ([dist/* boolean */.zMY(), values/* text */.Qq]), false)),
    versionFiles: (0,values/* about */.Cv)("`auto`, or a list of files, `{path, key}` and `{path, pattern}`", dist/* optional */.lqM((0,values/* list */.p_)(versionFile), [])),
    commit: (0,values/* about */.Cv)("`false` writes the files for the build and commits nothing", dist/* optional */.lqM(dist/* union */.KCZ([dist/* literal */.euz(false), commitOptions]), {})),
    delivery: (0,values/* about */.Cv)("`pull-request`: a release pull request carries the file changes", dist/* optional */.lqM(dist/* picklist */.KIO(["push", "pull-request"]), "push")),
    dependencies: dist/* optional */.lqM(dist/* strictObject */.rej({
        update: (0,values/* about */.Cv)("How ranges follow a package: `override`, `satisfy` or `inherit`", dist/* optional */.lqM(dist/* picklist */.KIO(["override", "satisfy", "inherit"]), "override")),
        bump: (0,values/* about */.Cv)("A dependent's bump: `patch`, `minor`, `major`, or `inherit` from the dependency", dist/* optional */.lqM(dist/* picklist */.KIO(["patch", "minor", "major", "inherit"]), "patch")),
        prefix: (0,values/* about */.Cv)("`^` or `~`, before a version that is written as a range", dist/* optional */.lqM(dist/* picklist */.KIO(["", "^", "~"]), "")),
        kinds: (0,values/* about */.Cv)("The kinds that cause a release", dist/* optional */.lqM((0,values/* list */.p_)(dist/* picklist */.KIO(ranges/* DEPENDENCY_KINDS */.SW)), ["dependencies", "peerDependencies", "optionalDependencies"])),
    }), {}),
    baseline: (0,values/* about */.Cv)("`npm`, `pypi`, `testpypi` or `{registry, url, name}`: the higher of its version and the tags' counts", dist/* optional */.lqM(baseline, "tags")),
    npm: (0,values/* about */.Cv)("`true` publishes to npm", dist/* optional */.lqM(npm, false)),
    hooks: dist/* optional */.lqM(hooks, {}),
    announce: dist/* optional */.lqM(announce, {}),
    firstParent: (0,values/* about */.Cv)("Counts only the commits that were the branch's tip; a merge's own message or labels then give the bump", dist/* optional */.lqM(dist/* boolean */.zMY(), false)),
});
/** One push and one comment serve all packages, so they cannot differ in these. */
const FOR_ALL_PACKAGES = ["$schema", "extends", "preview", "delivery", "firstParent"];
/** What a package overrides is checked once it has been laid over the rest. */
const overrides = Object.keys(settings.entries)
    .filter((key) => !FOR_ALL_PACKAGES.includes(key))
    .map((key) => [key, dist/* optional */.lqM(dist/* unknown */.L5J())]);
const packageEntry = dist/* union */.KCZ([
    dist/* pipe */.FsL(values/* text */.Qq, dist/* transform */.pdi((path) => ({ path, dependsOn: [], shared: [], settings: {} }))),
    dist/* pipe */.FsL(dist/* strictObject */.rej({
        path: dist/* optional */.lqM(values/* text */.Qq),
        name: dist/* optional */.lqM(values/* text */.Qq),
        dependsOn: dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), []),
        shared: dist/* optional */.lqM((0,values/* list */.p_)(values/* text */.Qq), []),
        ...Object.fromEntries(overrides),
    }), dist/* check */.z6Y(({ path, name }) => path !== undefined || name !== undefined, "a path or a name"), dist/* transform */.pdi(({ path, name, dependsOn, shared, ...own }) => ({
        path,
        name,
        dependsOn,
        shared,
        settings: own,
    }))),
]);
/** The one definition of the config. It gives the types, the checks, the JSON Schema and the reference. */
const configSchema = dist/* strictObject */.rej({
    ...settings.entries,
    packages: (0,values/* about */.Cv)("`auto`, globs of folders, `!` globs, and `{name, path, dependsOn, shared}` with any overrides", dist/* optional */.lqM((0,values/* list */.p_)(packageEntry), [])),
    includePrivate: (0,values/* about */.Cv)("Releases private npm packages too", dist/* optional */.lqM(dist/* boolean */.zMY(), false)),
    groups: (0,values/* about */.Cv)("Lists of packages, by name or glob, that each share one version", dist/* optional */.lqM(dist/* array */.YOg(dist/* array */.YOg(values/* text */.Qq)), [])),
});


/***/ }),

/***/ 1167:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ SEMANTIC_RELEASE),
/* harmony export */   V: () => (/* binding */ MULTI_SEMANTIC_RELEASE)
/* harmony export */ });
const ENDINGS = ["", ".json", ".yaml", ".yml", ".js", ".ts", ".cjs", ".mjs"];
const SEMANTIC_RELEASE = {
    files: [
        ...ENDINGS.map((ending) => `.releaserc${ending}`),
        ...ENDINGS.map((ending) => `.config/releaserc${ending}`),
        ...["js", "ts", "cjs", "mjs"].map((ending) => `release.config.${ending}`),
    ],
    key: "release",
};
const MULTI_SEMANTIC_RELEASE = {
    files: [
        ...ENDINGS.map((ending) => `.multi-releaserc${ending}`),
        ...["js", "cjs", "mjs"].map((ending) => `multi-release.config.${ending}`),
    ],
    key: "multi-release",
};


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ bump),
/* harmony export */   C8: () => (/* binding */ tagFormat),
/* harmony export */   Cv: () => (/* binding */ about),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   T1: () => (/* binding */ pattern),
/* harmony export */   d$: () => (/* binding */ stateless),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   pA: () => (/* binding */ isRefName),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   r8: () => (/* binding */ templateWith),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   t0: () => (/* binding */ regularExpression)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7934);
/* harmony import */ var _plan_bump_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2427);
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3390);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9886);




// A message in these schemas completes the sentence "Expected …".
const text = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP("text"), valibot__WEBPACK_IMPORTED_MODULE_1__/* .nonEmpty */ .hq("text that is not empty"));
const bump = valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(_plan_bump_js__WEBPACK_IMPORTED_MODULE_2__/* .BUMPS */ .ou);
const A_VERSION = "a version such as 1.0.0";
const version = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(A_VERSION), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((written) => (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .cleanVersion */ .aH)(written) !== null, A_VERSION), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi((written) => (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .cleanVersion */ .aH)(written) ?? written));
/** A list, for which a single value may stand. */
function list(item) {
    const single = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi((value) => [value]));
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(item), single]);
}
/** What `git check-ref-format` allows, less a leading dash, which commands would take for an option. */
function isRefName(name) {
    return !/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|[/.]$|(?:^|\/)\.|\.lock(?:\/|$)|^@?$/u.test(name);
}
function standardPlaceholders(format) {
    return format.replace(/(?:\$\{\{|\{\{) *(version|name|path) *\}\}|\$\{ *(version|name|path) *\}/g, "{{$1$2}}");
}
function fillPlaceholders(format) {
    return standardPlaceholders(format)
        .replaceAll(_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION_PLACEHOLDER */ .TV, "1.0.0")
        .replace(/\{\{(?:name|path)\}\}/g, "name");
}
const tagFormat = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP('text in quotes, such as "v{{version}}"'), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((format) => standardPlaceholders(format).split(_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION_PLACEHOLDER */ .TV).length === 2, 'a format that holds {{version}} once, such as "v{{version}}"'), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((format) => !/[{}]/.test(fillPlaceholders(format)), "no placeholders but {{version}}, {{name}} and {{path}}"), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((format) => isRefName(fillPlaceholders(format)), "a valid git tag name: no blanks, no leading dash, no two dots and none of ~ ^ : ? * [ \\"), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi(standardPlaceholders));
/** Adds the words that editors and the reference show. */
function about(description, schema) {
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_1__/* .description */ .h_(description));
}
/** The regular expression that text such as `/^a/i` spells, if it has that form. */
function slashed(written) {
    const [, source, flags = ""] = /^\/(.+)\/([dgimsuy]*)$/s.exec(written) ?? [];
    return source === undefined ? undefined : stateless(new RegExp(source, flags));
}
/** With the flags g and y, an expression remembers its last match and fails every other time. */
function stateless({ source, flags }) {
    return new RegExp(source, flags.replace(/[gy]/g, ""));
}
function compiles(compile) {
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y((written) => {
        try {
            compile(written);
            return true;
        }
        catch {
            return false;
        }
    }, "a valid regular expression");
}
const toExpression = (written) => slashed(written) ?? new RegExp(written);
/** With or without slashes around it. */
const regularExpression = valibot__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
    valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .instance */ .KJ$(RegExp), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi(stateless)),
    valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(text, compiles(toExpression), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi(toExpression)),
]);
/** A name, a glob or a `/regular expression/`. */
const pattern = valibot__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_1__/* .instance */ .KJ$(RegExp), valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(text, compiles(slashed))]);
/** Text in which only these placeholders may stand, so that a misspelt one is not published as it is. */
function templateWith(...names) {
    const isKnown = (written) => [...written.matchAll(/\{\{ *(.*?) *\}\}/g)].every(([, name = ""]) => names.includes(name));
    const dollars = new RegExp(String.raw `\$\{ *(${names.join("|")}) *\}`, "g");
    const expected = `no placeholders but ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(names.map((name) => `{{${name}}}`))}`;
    return valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(text, valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi((written) => written.replace(dollars, "{{$1}}")), valibot__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6Y(isKnown, expected));
}


/***/ }),

/***/ 8106:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   XT: () => (/* binding */ modifiedFiles),
/* harmony export */   b$: () => (/* binding */ readCheckout),
/* harmony export */   xV: () => (/* binding */ readShallowCommits)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7700);



function noCheckout(folder, stderr) {
    if (/not a git repository/i.test(stderr)) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`There is no git checkout in ${folder}.`, 'In a workflow, add the step "- uses: actions/checkout@v7" before this one. Elsewhere, run this inside a clone.');
    }
    if (/ambiguous argument 'HEAD'/.test(stderr)) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`The branch checked out in ${folder} has no commits.`, "Make a first commit.");
    }
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`Cannot read the checkout in ${folder}: ${stderr}`, "Run this inside a clone's work tree.");
}
async function readConfig(git) {
    const { stdout } = await git.attempt([
        "config",
        "--null",
        "--get-regexp",
        String.raw `^(remote\.|branch\.|core\.sshcommand$)`,
    ]);
    const pairs = stdout.toString().split("\0").slice(0, -1);
    return new Map(pairs.map((pair) => pair.split("\n", 2)).map(([key = "", value = ""]) => [key, value]));
}
function remoteIn(config, preferred) {
    const names = [...config.keys()].flatMap((key) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? []);
    const name = [preferred, "origin"].find((each) => each && names.includes(each)) ?? names[0];
    return name === undefined ? null : { name, url: config.get(`remote.${name}.url`) ?? "" };
}
async function readCheckout(git, preferredRemote) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(git.cwd, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The folder ${git.cwd} does not exist.`, "Correct working-directory (--cwd). In a workflow, actions/checkout must run before this step.");
    }
    const [found, config] = await Promise.all([
        git.attempt([
            "rev-parse",
            "--show-toplevel",
            "--show-prefix",
            "--absolute-git-dir",
            "--git-path",
            "shallow",
            "HEAD",
            "--symbolic-full-name",
            "HEAD",
        ]),
        readConfig(git),
    ]);
    if (!found.ok)
        throw noCheckout(git.cwd, found.stderr);
    const [root = "", prefix = "", gitFolder = "", shallow = "", head = "", ref = ""] = found.stdout
        .toString()
        .split("\n");
    const shallowFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, prefix, shallow);
    return {
        root: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root),
        folder: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, prefix),
        gitFolder: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(gitFolder),
        head,
        branch: ref.startsWith("refs/heads/") ? ref.slice("refs/heads/".length) : null,
        shallowFile,
        wasShallow: node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(shallowFile),
        remote: remoteIn(config, preferredRemote),
        config,
    };
}
function readShallowCommits({ shallowFile }) {
    return new Set(node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(shallowFile) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(shallowFile, "utf8").split("\n").filter(Boolean) : []);
}
async function isClean(git) {
    return (await git.run(["status", "--porcelain"])) === "";
}
async function modifiedFiles(git) {
    return (await git.run(["diff", "--name-only", "--no-renames", "-z", "HEAD", "--"])).split("\0").filter(Boolean);
}


/***/ }),

/***/ 9102:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   OU: () => (/* binding */ readTouchedFiles),
/* harmony export */   tJ: () => (/* binding */ readGraph),
/* harmony export */   xC: () => (/* binding */ missingObjects)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8658);

// Without the second option, a partial clone would download a missing commit with all of its history.
const SKIP_MISSING = ["--ignore-missing", "--missing=allow-any"];
/** Bounds the copies of git's output that are in memory at one time. */
const COMMITS_AT_ONCE = 10_000;
/** The newest `limit` commits that the tips lead to. Tips that this clone lacks are left out. */
async function readGraph(git, tips, limit = Infinity) {
    const window = Number.isFinite(limit) ? [`--max-count=${limit}`] : [];
    const lines = await git.lines(["rev-list", ...SKIP_MISSING, "--parents", ...window, "--stdin"], { input: tips });
    const graph = new Map();
    for (const line of lines) {
        // A slice is as long as it needs to be, while a rest element leaves room for sixteen more.
        const shas = line.split(" ");
        graph.set(shas[0] ?? "", shas.slice(1));
    }
    return graph;
}
/** Those of the commits and tag objects that this clone lacks. */
async function missingObjects(git, objects) {
    if (objects.length === 0)
        return [];
    const options = [...SKIP_MISSING, "--no-walk", "--objects", "--filter=tree:0", "--stdin"];
    const lines = await git.lines(["rev-list", ...options], { input: objects });
    const present = new Set(lines.map((line) => line.split(" ")[0]));
    return objects.filter((object) => !present.has(object));
}
async function readCommits(git, shas, graph) {
    const commits = new Map();
    // Each record ends in CRLF: @actions/exec takes quadratic time on output without the platform's line ends.
    const format = "--format=%H%x00%ce%x00%ct%x00%an%x00%ae%x00%B%x00%x0d";
    const authors = new Map();
    const read = async (input) => {
        const output = await git.run(["log", "--no-walk=unsorted", "--no-notes", "--no-mailmap", format, "--stdin"], {
            input,
        });
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .batches */ .Xy)(output.split("\0").slice(0, -1), 6).map(([hash = "", committerEmail = "", time, name = "", email = "", message = ""]) => {
            const sha = hash.trim();
            const author = authors.get(`${name} <${email}>`) ?? { name, email };
            authors.set(`${name} <${email}>`, author);
            return { sha, parents: graph.get(sha) ?? [], message, author, committerEmail, committedAt: Number(time) };
        });
    };
    for (const some of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .batches */ .Xy)(shas, COMMITS_AT_ONCE))
        for (const commit of await read(some))
            commits.set(commit.sha, commit);
    return commits;
}
/** Each commit's files, a move counting on both sides. A merge has none, unless it is to stand for all that it brought. */
async function readTouchedFiles(git, shas, graph, withMerges) {
    const files = new Map();
    const asked = shas.filter((sha) => withMerges || (graph.get(sha)?.length ?? 0) < 2);
    if (asked.length === 0)
        return files;
    const input = asked.map((sha) => [sha, ...(graph.get(sha)?.slice(0, 1) ?? [])].join(" "));
    const options = [
        "-r",
        "-z",
        "--root",
        "--always",
        "--name-only",
        "--no-renames",
        "--ignore-submodules=none",
        "--format=%H%x0d%x0a",
    ];
    let current = [];
    for (const field of (await git.run(["diff-tree", "--stdin", ...options], { input })).split("\0")) {
        const next = asked[files.size];
        // A line break separates a commit from its first file.
        if (next !== undefined && field === `${next}\r\n`)
            files.set(next, (current = []));
        else if (field !== "")
            current.push(current.length === 0 ? field.slice(1) : field);
    }
    return files;
}


/***/ }),

/***/ 5797:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ fetchMissing)
/* harmony export */ });
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8106);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9102);


/** Fetches those of the commits or tag objects that the clone lacks, without deepening a shallow one. */
async function fetchMissing({ git, checkout, remote }, objects) {
    if (!remote)
        return;
    const isShallow = (0,_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .readShallowCommits */ .xV)(checkout).size > 0;
    await remote.fetch(await (0,_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .missingObjects */ .xC)(git, objects), isShallow ? 1 : undefined);
}


/***/ }),

/***/ 9232:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ identityLine)
/* harmony export */ });
const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";
/** Who makes a tag or commit, and when: the preferred identity, else git's configured one, else GitHub's bot. */
async function identityLine(git, preferred) {
    const now = `${Math.floor(Date.now() / 1000)} +0000`;
    if (preferred)
        return `${preferred} ${now}`;
    const configured = await git.with([["user.useConfigOnly", "true"]]).attempt(["var", "GIT_COMMITTER_IDENT"]);
    return configured.ok ? configured.stdout.toString().trim() : `${BOT} ${now}`;
}


/***/ }),

/***/ 8568:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G_: () => (/* binding */ rememberedDefaultBranch),
/* harmony export */   K3: () => (/* binding */ writeLocalTags),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   Y4: () => (/* binding */ parseRefs),
/* harmony export */   cw: () => (/* binding */ readLocalRefs)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);

/** Reads the listing of `git ls-remote` or `git show-ref --dereference`. Later branch prefixes win. */
function parseRefs(listing, branchPrefixes = ["refs/heads/"]) {
    const tags = new Map();
    const others = [];
    for (const line of listing.split("\n")) {
        const gap = line.search(/[ \t]/);
        const [object, ref] = [line.slice(0, gap), line.slice(gap + 1)];
        if (!ref.startsWith("refs/tags/")) {
            others.push([ref, object]);
            continue;
        }
        const name = ref.slice("refs/tags/".length, ref.endsWith("^{}") ? -"^{}".length : undefined);
        tags.set(name, { name, sha: object, object: tags.get(name)?.object ?? object });
    }
    const branches = branchPrefixes.flatMap((prefix) => others.filter(([ref]) => ref.startsWith(prefix)).map(([ref, sha]) => [ref.slice(prefix.length), sha]));
    return { tags: [...tags.values()], branches: new Map(branches) };
}
/** This clone's tags, and its branches as it last saw them on the remote. */
async function readLocalRefs(git, remoteName) {
    const listed = await git.attempt(["show-ref", "--dereference"]);
    // Exit code 1 says that there are no refs.
    if (!listed.ok && listed.exitCode !== 1) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`Cannot list the clone's tags: ${listed.stderr}`, "Check the clone with git fsck.");
    }
    return parseRefs(listed.stdout.toString(), ["refs/heads/", ...(remoteName ? [`refs/remotes/${remoteName}/`] : [])]);
}
/** The default branch as the remote named it when this clone was made. */
async function rememberedDefaultBranch(git, remoteName) {
    const prefix = `refs/remotes/${remoteName}/`;
    const found = await git.attempt(["symbolic-ref", "--quiet", `${prefix}HEAD`]);
    return found.ok ? found.stdout.toString().trim().slice(prefix.length) : null;
}
/** The commit that a branch, tag or hash names in this clone. */
async function resolveCommit(git, name) {
    const found = await git.attempt(["rev-parse", "--quiet", "--verify", "--end-of-options", `${name}^{commit}`]);
    return found.ok ? found.stdout.toString().trim() : undefined;
}
async function writeLocalTags(git, tags) {
    if (tags.length === 0)
        return;
    const input = tags.map(({ name, object }) => `update refs/tags/${name}\0${object}\0\0`).join("");
    await git.run(["update-ref", "--stdin", "-z"], { input });
}


/***/ }),

/***/ 3203:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   kt: () => (/* binding */ createCommit),
/* harmony export */   qm: () => (/* binding */ adoptCommit),
/* harmony export */   sw: () => (/* binding */ isSameCommit)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9232);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5863);




const names = (listing) => listing.split("\0").filter(Boolean);
const listing = (files) => files.map((name) => `${name}\0`).join("");
/** Uses an index of its own, so that nothing gets in that an earlier step has staged. */
async function writeTree(git, { gitFolder }, { parent, files, include }) {
    const indexFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gitFolder, `release-action-index-${process.pid}`);
    const run = (args, input) => git.run(args, { input, indexFile });
    try {
        await run(["read-tree", parent]);
        const ignored = new Set(names((await git.attempt(["check-ignore", "-z", "--stdin"], { input: listing(files), indexFile })).stdout.toString()));
        const included = include
            ? names(await run(["ls-files", "-z", "--cached", "--others", "--exclude=node_modules"])).filter(include)
            : [];
        await run(["update-index", "--add", "--remove", "-z", "--stdin"], listing([...files.filter((name) => !ignored.has(name)), ...included]));
        return (await run(["write-tree", "--missing-ok"])).trim();
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(indexFile, { force: true });
    }
}
/** Writes the commit's object and moves no ref. */
async function createCommit(git, checkout, wanted) {
    const { parent, message, author, signing } = wanted;
    const tree = await writeTree(git, checkout, wanted);
    const write = async (signer) => {
        const committer = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identityLine */ .f)(git, signer?.identity ?? author);
        const header = `tree ${tree}\nparent ${parent}\nauthor ${author ? await (0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identityLine */ .f)(git, author) : committer}\ncommitter ${committer}\n`;
        const signature = signer
            ? `gpgsig ${(await signer.sign(`${header}\n${message}`)).trimEnd().replaceAll("\n", "\n ")}\n`
            : "";
        return (await git.run(["hash-object", "-t", "commit", "-w", "--stdin"], { input: `${header}${signature}\n${message}` })).trim();
    };
    const sha = await (signing ? (0,_signing_js__WEBPACK_IMPORTED_MODULE_2__/* .withSigner */ .j)(signing, write) : write());
    return {
        sha,
        tree,
        files: names(await git.run(["diff-tree", "-r", "-z", "--name-only", "--no-renames", parent, tree])),
    };
}
/** Puts the checkout on the pushed commit, whose files it has already, so that later steps find it clean. */
async function adoptCommit(git, { head }, { sha, files }) {
    await git.run(["update-index", "--add", "--remove", "-z", "--stdin"], { input: listing(files) });
    await git.run(["update-ref", "HEAD", sha, head]);
}
/** Whether a commit has the same parent, files and message as the one that was just made. */
async function isSameCommit(git, other, own) {
    const essence = async (sha) => (await git.run(["cat-file", "commit", sha])).replace(/^(?:author|committer|gpgsig| ).*\n/gm, "");
    return (await essence(other)) === (await essence(own));
}


/***/ }),

/***/ 668:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lp: () => (/* binding */ credentialSettings),
/* harmony export */   V$: () => (/* binding */ Remote),
/* harmony export */   a2: () => (/* binding */ retryDelay)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7700);
/* harmony import */ var _support_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9529);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8568);




const PUSH_REMOTE = "release-action-push";
const RATE_LIMIT_SECONDS = [5, 15, 60, 120, 240, 420];
const DENIED = /Authentication failed|could not read (?:Username|Password)|error: 40[134]|Permission|not found/i;
const PASSING = /(?:error:|HTTP) 5\d\d|Empty reply|hung up|disconnect|early EOF|reset|cannot lock ref|failed to update ref/i;
/** How long to wait before a failed command's next try, or undefined if there is no point in one. */
function retryDelay(stderr, attempt) {
    // Git does not pass on the server's advice on how long a rate limit lasts.
    if (/(?:error:|HTTP) 429/.test(stderr))
        return RATE_LIMIT_SECONDS[attempt];
    return PASSING.test(stderr) ? _support_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .RETRY_SECONDS */ .t[attempt] : undefined;
}
function credentialSettings(serverUrl, token) {
    const key = `http.${new URL(serverUrl).origin}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
    // The empty value drops the header that actions/checkout left under this very key; GitHub refuses two.
    return [
        [key, ""],
        [key, header],
        [`credential.${new URL(serverUrl).origin}.helper`, ""],
    ];
}
/** The repository that releases are pushed to. Fetches bring objects only and write no ref. */
class Remote {
    git;
    checkout;
    name;
    log;
    constructor(git, checkout, name, log) {
        this.git = git;
        this.checkout = checkout;
        this.name = name;
        this.log = log;
    }
    async refs() {
        return (0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRefs */ .Y4)(await this.persist(() => this.git.attempt(["ls-remote", "--heads", "--tags", "--", this.name])));
    }
    async defaultBranch() {
        const listing = await this.persist(() => this.git.attempt(["ls-remote", "--symref", "--", this.name, "HEAD"]));
        return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1] ?? null;
    }
    async fetch(objects, depth) {
        const options = depth === undefined ? [] : [depth === "all" ? "--unshallow" : `--depth=${depth}`];
        if (objects.length > 0)
            await this.persist(() => this.attemptFetch(objects, options));
    }
    /** All of the updates or none. The caller must look at the remote to learn whether a failed push took effect. */
    async push(updates) {
        const leases = updates.flatMap(({ ref, replaces }) => replaces === undefined ? [] : `--force-with-lease=${ref}:${replaces}`);
        const options = ["--atomic", "--no-verify", "--no-follow-tags", "--no-signed", "--recurse-submodules=no"];
        // A thousand tags do not fit on a command line, so they are the settings of a remote made up for this push.
        const { config } = this.checkout;
        const url = config.get(`remote.${this.name}.pushurl`) ?? config.get(`remote.${this.name}.url`) ?? "";
        const git = this.git.with([
            [`remote.${PUSH_REMOTE}.url`, url],
            [`remote.${PUSH_REMOTE}.fetch`, `+refs/heads/*:refs/remotes/${this.name}/*`],
            ...updates.map(({ ref, object }) => [`remote.${PUSH_REMOTE}.push`, `${object}:${ref}`]),
        ]);
        return git.attempt(["push", ...options, ...leases, "--", PUSH_REMOTE], { fetchContents: true });
    }
    async attemptFetch(objects, options) {
        const quiet = [
            "--quiet",
            "--no-tags",
            "--no-prune",
            "--no-recurse-submodules",
            "--no-write-fetch-head",
            "--refmap=",
        ];
        const filterKey = `remote.${this.name}.partialclonefilter`;
        // A full clone stays full, and a partial one keeps its own filter.
        const addsFilter = this.checkout.wasShallow && !this.checkout.config.has(filterKey);
        const filter = addsFilter ? ["--filter=blob:none"] : [];
        const args = ["fetch", ...quiet, ...filter, ...options, "--stdin", "--", this.name];
        const result = await this.git.attempt(args, { input: objects });
        // git remembers the filter, and fetches in later steps would silently come without file contents.
        if (addsFilter)
            await this.git.attempt(["config", "--local", "--unset", filterKey]);
        return result;
    }
    async persist(command) {
        let result = await command();
        for (let attempt = 0; !result.ok; attempt += 1) {
            const seconds = retryDelay(result.stderr, attempt);
            if (seconds === undefined)
                break;
            this.log.info(`The remote "${this.name}" did not answer properly; trying again in ${seconds} s.`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
            result = await command();
        }
        if (result.ok)
            return result.stdout.toString();
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ReleaseError */ .K2(`Cannot read from the remote "${this.name}": ${result.stderr}`, DENIED.test(result.stderr)
            ? 'The token is missing, wrong or expired, or it lacks the permission "contents: read" on this repository.'
            : "Run it again once the remote can be reached. In a full clone, the CLI also plans with --offline.");
    }
}


/***/ }),

/***/ 5863:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ withSigner)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7700);
/* harmony import */ var _support_run_program_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1642);





/** The path of gpg-agent's socket, inside the folder, must stay under about 100 bytes. */
const MAX_PARENT_LENGTH = 60;
const ASKPASS = 'require("node:fs").writeSync(1, process.env.RELEASE_ACTION_PASSPHRASE + "\\n"); process.exit(0);';
function outputOf({ ok, stdout, stderr }) {
    if (ok)
        return stdout.toString().replaceAll("\r\n", "\n");
    const fix = /passphrase/i.test(stderr)
        ? "Check signing-passphrase."
        : "Check that signing-key holds a whole private key that can sign.";
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot sign with the signing key: ${stderr}`, fix);
}
async function sshSigner({ key, passphrase }, folder, run) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, "key"), key, { mode: 0o600 });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, "askpass.cjs"), ASKPASS);
    // ssh-keygen takes a passphrase only from a terminal or a program. Node.js is the one program that every runner has.
    const env = {
        SSH_ASKPASS: process.execPath,
        SSH_ASKPASS_REQUIRE: "force",
        SSH_AUTH_SOCK: "",
        NODE_OPTIONS: "--require ./askpass.cjs",
        RELEASE_ACTION_PASSPHRASE: passphrase,
    };
    const sign = async (input) => outputOf(await run("ssh-keygen", ["-Y", "sign", "-n", "git", "-f", "key"], { input, env }));
    return { identity: undefined, sign };
}
async function gpgSigner({ key, passphrase }, folder, run) {
    const gpg = async (args, input) => outputOf(await run("gpg", ["--homedir", ".", "--batch", "--no-tty", "--pinentry-mode", "loopback", ...args], { input }));
    await gpg(["--import"], key);
    const listing = await gpg(["--list-secret-keys", "--with-colons"]);
    return {
        identity: /^uid:[^r:]?:(?:[^:]*:){7}([^:<>\n]+ <[^:<>\n]+>):/m.exec(listing)?.[1],
        async sign(payload) {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, "payload"), payload);
            return gpg(["--passphrase-fd", "0", "--armor", "--output", "-", "--detach-sign", "payload"], `${passphrase}\n`);
        },
    };
}
/** Lends a signer. The key is on disk, in a private folder, only while `work` runs. */
async function withSigner(given, work) {
    const signing = { ...given, key: `${given.key.replaceAll("\r\n", "\n").trim()}\n` };
    const isGpg = signing.key.includes("BEGIN PGP PRIVATE KEY BLOCK");
    if (!isGpg && !/BEGIN [A-Z ]*PRIVATE KEY-----/.test(signing.key)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb("The signing key is not a private key.", 'Pass the text of an SSH private key file, or the output of "gpg --armor --export-secret-keys ID".');
    }
    const { RUNNER_TEMP: runnerTemp } = signing.env;
    const parent = runnerTemp && runnerTemp.length <= MAX_PARENT_LENGTH ? runnerTemp : node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir();
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(parent, "sign-"));
    const run = (program, args, { input, env } = {}) => (0,_support_run_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(program, args, { cwd: folder, env: { ...signing.env, LC_ALL: "C", ...env }, input, timeoutSeconds: 60 });
    try {
        return await work(await (isGpg ? gpgSigner : sshSigner)(signing, folder, run));
    }
    finally {
        try {
            if (isGpg)
                await run("gpgconf", ["--homedir", ".", "--kill", "all"]);
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true, maxRetries: 5 });
        }
    }
}


/***/ }),

/***/ 6765:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readProvenances),
/* harmony export */   j: () => (/* binding */ createTagObjects)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _plan_release_commits_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3357);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7700);
/* harmony import */ var _support_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7719);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9232);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5863);








const TAG_ONLY = "Release-Publish: false";
function messageOf(name, provenance) {
    if (!provenance)
        return `${name}\n`;
    const { run, bump, tagOnly, source } = provenance;
    const trailers = [
        _plan_release_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .RELEASE_TRAILER */ .k6,
        run && `Release-Run: ${run}`,
        bump && `Release-Bump: ${bump}`,
        tagOnly && TAG_ONLY,
        source && `Release-Source: ${source}`,
    ];
    return `${name}\n\n${trailers.filter(Boolean).join("\n")}\n`;
}
/** Writes the objects of annotated tags but no refs, so that a failed push leaves nothing behind. */
async function createTagObjects(git, wanted, { provenance, signing }) {
    const write = async (signer) => {
        const tagger = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_7__/* .identityLine */ .f)(git, signer?.identity);
        // One git process takes any number of objects, but only from files.
        const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), "release-action-tags-"));
        try {
            const files = wanted.map((_tag, index) => (0,_support_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .s)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, String(index))));
            for (const [index, { name, sha }] of wanted.entries()) {
                const content = `object ${sha}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${messageOf(name, provenance)}`;
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(files[index] ?? "", content + ((await signer?.sign(content)) ?? ""));
            }
            const objects = await git.lines(["hash-object", "-t", "tag", "-w", "--no-filters", "--stdin-paths"], {
                input: files,
            });
            return wanted.map(({ name, sha }, index) => ({ name, sha, object: objects[index] ?? "" }));
        }
        finally {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
        }
    };
    if (wanted.length === 0)
        return [];
    return signing ? (0,_signing_js__WEBPACK_IMPORTED_MODULE_5__/* .withSigner */ .j)(signing, write) : write();
}
function provenanceIn(content) {
    const lines = content.split("\n");
    const trailer = (key) => lines.find((line) => line.startsWith(`${key}: `))?.slice(key.length + 2);
    if (!lines.includes(_plan_release_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .RELEASE_TRAILER */ .k6))
        return undefined;
    const madeAt = Number(/^tagger .*> (\d+) /m.exec(content)?.[1]);
    return {
        run: trailer("Release-Run"),
        bump: trailer("Release-Bump"),
        source: trailer("Release-Source"),
        tagOnly: lines.includes(TAG_ONLY),
        madeAt,
    };
}
/** By name, for those of the annotated tags that are ours. */
async function readProvenances(git, tags) {
    const found = new Map();
    if (tags.length === 0)
        return found;
    const output = await git.bytes(["cat-file", "--batch=%(objectsize)"], { input: tags.map(({ object }) => object) });
    let at = 0;
    for (const { name } of tags) {
        const start = output.indexOf("\n", at) + 1;
        const size = Number(output.toString("latin1", at, start));
        if (Number.isNaN(size))
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ReleaseError */ .K2(`This clone lacks the object of the tag ${name}.`, 'Run "git fetch --tags".');
        const provenance = provenanceIn(output.toString("utf8", start, start + size));
        if (provenance)
            found.set(name, provenance);
        at = start + size + 1;
    }
    return found;
}


/***/ }),

/***/ 3840:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ gitLabPlatform),
/* harmony export */   m: () => (/* binding */ isGitLab)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);

const isGitLab = (env) => env.GITLAB_CI === "true";
function triggerOf(env) {
    const { CI_MERGE_REQUEST_IID: request, CI_COMMIT_TAG: tag, CI_COMMIT_BRANCH: branch = null, CI_COMMIT_SHA: sha = null, } = env;
    if (request)
        return {
            kind: "pull-request",
            number: Number(request),
            isReadOnly: env.CI_MERGE_REQUEST_SOURCE_PROJECT_ID !== env.CI_MERGE_REQUEST_PROJECT_ID,
        };
    if (env.CI_PIPELINE_SOURCE === "external_pull_request_event")
        return { kind: "hold", why: "the pipeline is for a pull request elsewhere" };
    return tag ? { kind: "tag", tag } : { kind: "branch", branch, sha };
}
function gitLabPlatform(env) {
    const { CI_SERVER_URL: serverUrl = "", CI_API_V4_URL: apiUrl = `${serverUrl}/api/v4` } = env;
    // A fork's pipeline runs in the fork, but its merge request is the parent's.
    const slug = env.CI_MERGE_REQUEST_PROJECT_PATH ?? env.CI_PROJECT_PATH;
    if (!URL.canParse(serverUrl) || !slug)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("GITLAB_CI is set, but CI_SERVER_URL or CI_PROJECT_PATH is not.", "Pass GitLab's variables on to this command.");
    return {
        serverUrl,
        repository: { slug, serverUrl, isGitLab: true },
        // GitLab does not count a job's attempts, so any job of the pipeline that released may be a retry.
        run: {
            trigger: triggerOf(env),
            defaultBranch: env.CI_DEFAULT_BRANCH ?? null,
            runId: env.CI_PIPELINE_ID,
            isRerun: env.CI_PIPELINE_ID !== undefined,
        },
        connect: async (token, repository, log) => (await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(942), __nccwpck_require__.e(798)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2798))).connectGitLab({ apiUrl, token, repository, log }),
    };
}


/***/ }),

/***/ 2231:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ contains)
/* harmony export */ });
/* harmony import */ var _plan_baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6628);
/* harmony import */ var _plan_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9619);
/* harmony import */ var _load_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8769);



/** Whether a branch's tip leads to the commit. Release tags bound how far back a shallow clone has to look. */
async function contains(sources, tip, sha, releases = { tags: [], packages: [] }) {
    if (tip === undefined || tip === sha)
        return tip === sha;
    const tags = releases.packages.slice(0, 1).flatMap((settings) => (0,_plan_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .stableTags */ .Hc)(releases.tags, settings));
    const candidates = [sha, ...tags.map((tag) => tag.sha)];
    const graph = await (0,_load_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .loadGraph */ .f)(sources, [{ heads: [tip], candidates }]);
    return (0,_plan_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .im)(graph, [tip]).has(sha);
}


/***/ }),

/***/ 8769:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f: () => (/* binding */ loadGraph)
});

// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __nccwpck_require__(8106);
// EXTERNAL MODULE: ./src/git/commits.ts
var commits = __nccwpck_require__(9102);
// EXTERNAL MODULE: ./src/git/fetch-missing.ts
var fetch_missing = __nccwpck_require__(5797);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/plan/graph.ts
var plan_graph = __nccwpck_require__(9619);
;// CONCATENATED MODULE: ./src/history/depth.ts

/**
 * Answers from a part of the history. What lies beyond its edge is unknown, but is older than the edge. So an answer is
 * final if the rivals and the whole range descend from every commit of the edge: none of them can turn up beyond it, be
 * it as an ancestor of the heads or of the candidate.
 */
function answerer(graph, shallow) {
    const isCut = (sha) => shallow.has(sha) || (graph.get(sha) ?? []).some((parent) => !graph.has(parent));
    const cuts = [...graph.keys()].filter(isCut);
    const doubts = new Map();
    /** The commits that could be the edge's own ancestors, for all that is known. */
    const doubtful = (heads, edge) => {
        const above = edge.map((sha) => (0,plan_graph/* descendantsOf */.gO)(graph, sha));
        return (0,plan_graph/* inOrder */.al)(graph, heads).filter((sha) => isCut(sha) || !above.every((set) => set.has(sha)));
    };
    return ({ heads, candidates }) => {
        const reachable = (0,plan_graph/* reachableFrom */.im)(graph, heads);
        const edge = cuts.filter((sha) => reachable.has(sha));
        const found = candidates.find((sha) => reachable.has(sha));
        if (found === undefined && edge.length > 0)
            return { isFinal: false, rivals: [] };
        const rivals = found === undefined ? candidates : candidates.slice(0, candidates.indexOf(found));
        // A rival's own history tells whether it is a newer release that contains the heads, or a rewritten one.
        if (rivals.length > 0 && cuts.length > 0 && (0,plan_graph/* rangeOf */.be)(graph, rivals, heads).some(isCut))
            return { isFinal: false, rivals };
        if (found === undefined || edge.length === 0)
            return { isFinal: true, rivals };
        const released = (0,plan_graph/* reachableFrom */.im)(graph, [found]);
        const inDoubt = doubts.get(heads.join()) ?? doubtful(heads, edge);
        doubts.set(heads.join(), inDoubt);
        const isAboveEdge = (sha) => edge.every((cut) => (0,plan_graph/* reachableFrom */.im)(graph, [sha]).has(cut));
        return { isFinal: inDoubt.every((sha) => released.has(sha)) && rivals.every(isAboveEdge), rivals };
    };
}

;// CONCATENATED MODULE: ./src/history/load-graph.ts






/** Most releases lie within a few commits, so that long histories are seldom read whole. */
const WINDOWS = [250, 4000];
const widened = (window) => WINDOWS.find((size) => size > window) ?? Infinity;
function tooShallow(why) {
    return new errors/* ReleaseError */.K2(`This clone is shallow and does not reach the previous release, and ${why}.`, 'Run "git fetch --unshallow --tags" first; in a workflow, give actions/checkout "fetch-depth: 0".');
}
/** The history grows from 1 commit to 2, 4, 10, 28, 82…: few fetches, and never thrice what is needed. */
function nextDepth(round) {
    return round === 0 ? 2 : 2 * 3 ** (round - 1) + 1;
}
/** Reads the commit graph as far back as the questions need, and fetches what the clone lacks of that. */
async function loadGraph(sources, questions) {
    const { git, checkout, remote, log } = sources;
    const needsAll = questions.some(({ candidates }) => candidates.length === 0);
    const heads = (0,collections/* unique */.Am)(questions.flatMap((question) => question.heads));
    const tips = new Set(heads);
    await (0,fetch_missing/* fetchMissing */.j)(sources, heads.filter((sha) => sha !== checkout.head));
    for (let window = needsAll ? Infinity : widened(0), round = 0, stuckAt = "";; window = widened(window)) {
        const graph = await (0,commits/* readGraph */.tJ)(git, [...tips], window);
        const isWhole = graph.size < window;
        const absent = heads.find((sha) => !graph.has(sha));
        if (absent && !isWhole)
            continue;
        if (absent)
            throw new errors/* ReleaseError */.K2(`This clone does not have commit ${absent}.`, "Fetch it, then run this again.");
        const shallow = (0,git_checkout/* readShallowCommits */.xV)(checkout);
        const answers = questions.map(answerer(graph, shallow));
        const rivals = (0,collections/* unique */.Am)(answers.flatMap((each) => each.rivals)).filter((sha) => !tips.has(sha));
        if (rivals.length > 0) {
            await (0,fetch_missing/* fetchMissing */.j)(sources, rivals);
            for (const sha of rivals)
                tips.add(sha);
        }
        else if (answers.every(({ isFinal }) => isFinal)) {
            return graph;
        }
        else if (isWhole) {
            if (!remote)
                throw tooShallow("nothing may be fetched");
            const edge = [...shallow].filter((sha) => graph.has(sha));
            if (stuckAt === edge.join())
                throw tooShallow("the remote has no more history");
            if (round === 0)
                log.info("Fetching the missing history, without file contents.");
            stuckAt = edge.join();
            await remote.fetch(edge, needsAll ? "all" : nextDepth(round));
            round += 1;
        }
    }
}


/***/ }),

/***/ 9952:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L: () => (/* binding */ readHistory),
  w: () => (/* binding */ readWholeHistory)
});

// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __nccwpck_require__(9102);
// EXTERNAL MODULE: ./src/plan/baseline.ts
var baseline = __nccwpck_require__(6628);
// EXTERNAL MODULE: ./src/plan/graph.ts
var plan_graph = __nccwpck_require__(9619);
// EXTERNAL MODULE: ./src/plan/ownership.ts
var ownership = __nccwpck_require__(9742);
// EXTERNAL MODULE: ./src/plan/simulate-merge.ts
var simulate_merge = __nccwpck_require__(860);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __nccwpck_require__(3390);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./src/host/host.ts
var host = __nccwpck_require__(2106);
// EXTERNAL MODULE: ./src/plan/parse-message.ts
var parse_message = __nccwpck_require__(8726);
// EXTERNAL MODULE: ./src/plan/references.ts
var references = __nccwpck_require__(7469);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __nccwpck_require__(9886);
;// CONCATENATED MODULE: ./src/history/link-pull-requests.ts







/** Links have been seen missing 13 seconds after a merge. */
const WAIT_SECONDS = [1, 2, 3, 4, 5, 5];
const JUST_MADE_SECONDS = 120;
const isMadeByHost = ({ committerEmail }) => committerEmail.startsWith("noreply@");
function introducing(sha, links = []) {
    const merged = links.filter(({ state }) => state === "merged");
    return merged.find(({ mergeCommit }) => mergeCommit === sha) ?? merged[0];
}
/** Anyone can type "(#12)", so the pull request must confirm that it landed as this commit, or as its original. */
function landedAs(pullRequest, commit, queued) {
    if (pullRequest.state !== "merged")
        return queued && pullRequest.state === "open" && isMadeByHost(commit);
    if (pullRequest.mergeCommit === null || pullRequest.mergeCommit === commit.sha)
        return true;
    return (0,parse_message/* headerOf */.r)(commit.message) === `${pullRequest.title} (#${pullRequest.number})`;
}
/** Adds to `linked` what the host, or failing that the messages, say about the commits (oldest first). */
async function linkOnce(tracker, commits, linked, { graph, head, pullRequest: ofHead, queued = false }) {
    const links = await tracker.linksOf(commits.map(({ sha }) => sha));
    const claims = commits.flatMap((commit) => {
        const link = introducing(commit.sha, links.get(commit.sha));
        const named = (0,references/* pullRequestNamedIn */.RX)((0,parse_message/* headerOf */.r)(commit.message)) ?? (commit.sha === head ? ofHead : undefined);
        const number = link?.number ?? named;
        return number === undefined ? [] : { commit, number, isCertain: link !== undefined };
    });
    const { pullRequests } = await tracker.lookUp((0,collections/* unique */.Am)(claims.map(({ number }) => number)), "pull-request");
    const byNumber = new Map(pullRequests.map((pullRequest) => [pullRequest.number, pullRequest]));
    for (const { commit, number, isCertain } of claims) {
        const pullRequest = byNumber.get(number);
        if (isCertain && !pullRequest) {
            const fix = 'Check that the token has the permission "pull-requests: read", then run it again.';
            throw new host/* HostError */.d("denied", `Cannot read the labels of pull request #${number}.`, fix);
        }
        if (pullRequest && (isCertain || landedAs(pullRequest, commit, queued)))
            linked.set(commit.sha, pullRequest);
    }
    const unlinked = new Set(commits.map(({ sha }) => sha).filter((sha) => !linked.has(sha)));
    for (const { sha, parents } of commits) {
        const pullRequest = linked.get(sha);
        const isItsMerge = pullRequest && (pullRequest.mergeCommit ?? sha) === sha;
        if (!pullRequest || !(isItsMerge || queued) || !unlinked.has(parents[1] ?? ""))
            continue;
        for (const brought of (0,plan_graph/* broughtBy */.dB)(graph, sha))
            if (unlinked.delete(brought))
                linked.set(brought, pullRequest);
    }
}
/** A rebase merge leaves no trace in the commit, but its pull request knows where it landed. */
async function rebasedAs(tracker, head, log) {
    try {
        return (await tracker.recentlyMerged()).find(({ mergeCommit }) => mergeCommit === head)?.number;
    }
    catch (error) {
        if (!(0,host/* failedAs */.C)(error, "refused", "denied"))
            throw error;
        log.info(`Could not check whether ${(0,words/* shortSha */.Fu)(head)} was merged a moment ago. ${error.message}`);
        return undefined;
    }
}
/** The pull request that brought each commit. The host is slow to link the commits of a merge that just happened. */
async function linkPullRequests(tracker, commits, options) {
    const { head, log, waitSeconds = WAIT_SECONDS } = options;
    const linked = new Map();
    const unlinked = () => commits.filter(({ sha }) => !linked.has(sha));
    await linkOnce(tracker, commits, linked, options.queued ? options : { ...options, pullRequest: undefined });
    if (options.queued)
        return linked;
    const isHeadUnlinked = head !== undefined && unlinked().some(({ sha }) => sha === head);
    const pullRequest = isHeadUnlinked ? (options.pullRequest ?? (await rebasedAs(tracker, head, log))) : undefined;
    const isFresh = (commit) => commit.sha === head ||
        (Date.now() / 1000 - commit.committedAt < JUST_MADE_SECONDS && !options.unmerged?.has(commit.sha));
    const isAwaited = (commit) => (isMadeByHost(commit) && isFresh(commit)) || (commit.sha === head && pullRequest !== undefined);
    for (const [round, seconds] of waitSeconds.entries()) {
        const awaited = unlinked().findLast(isAwaited);
        if (!awaited)
            return linked;
        if (round === 0)
            log.info(`Waiting for GitHub to link commit ${(0,words/* shortSha */.Fu)(awaited.sha)} to its pull request.`);
        await (0,promises_.setTimeout)(seconds * 1000);
        // The head's pull request is taken on its own word only at the end, since that tells nothing of its other commits.
        const isLast = round === waitSeconds.length - 1;
        await linkOnce(tracker, unlinked(), linked, { ...options, pullRequest: isLast ? pullRequest : undefined });
    }
    for (const { sha } of unlinked().filter(isAwaited)) {
        log.warn(`GitHub made commit ${(0,words/* shortSha */.Fu)(sha)} but links it to no pull request, so its message alone decides.`);
    }
    return linked;
}

// EXTERNAL MODULE: ./src/history/load-graph.ts + 1 modules
var load_graph = __nccwpck_require__(8769);
// EXTERNAL MODULE: ./src/history/read-issues.ts
var read_issues = __nccwpck_require__(4415);
;// CONCATENATED MODULE: ./src/git/equivalents.ts
async function readLikenesses(git, shas) {
    const format = "--format=%H %T %at %<(200,trunc)%s%x0d";
    const lines = await git.lines(["log", "--no-walk=unsorted", "--no-notes", format, "--stdin"], { input: shas });
    return new Map(lines.map((line) => {
        const [sha = "", tree = "", authoredAt = "", ...words] = line.trimEnd().split(" ");
        return [sha, { tree, authoredAt, subject: words.join(" ") }];
    }));
}
/** The commits that `head` has and that make the same change as `original`. Only files that both touch are fetched. */
async function withSamePatch(git, original, head) {
    const args = [
        "rev-list",
        "--cherry-mark",
        "--right-only",
        "--no-merges",
        `${original}...${head}`,
        "--not",
        `${original}^@`,
    ];
    const lines = await git.lines(args, { fetchContents: true });
    return lines.filter((line) => line.startsWith("=")).map((line) => line.slice(1));
}
/** Compares commits with those of one head. The packages of a monorepo ask about the same commits, so it asks git once. */
class Comparer {
    git;
    head;
    log;
    known = new Map();
    twins = new Map();
    constructor(git, head, log) {
        this.git = git;
        this.head = head;
        this.log = log;
    }
    async likenesses(shas) {
        const missing = shas.filter((sha) => !this.known.has(sha));
        if (missing.length > 0)
            for (const [sha, likeness] of await readLikenesses(this.git, missing))
                this.known.set(sha, likeness);
        return new Map(shas.flatMap((sha) => {
            const likeness = this.known.get(sha);
            return likeness ? [[sha, likeness]] : [];
        }));
    }
    async withSamePatch(original) {
        const known = this.twins.get(original);
        if (known)
            return known;
        const twins = await withSamePatch(this.git, original, this.head);
        this.twins.set(original, twins);
        if (this.twins.size % 50 === 0)
            this.log.info(`Compared ${this.twins.size} releases that this branch lacks with its commits.`);
        return twins;
    }
}

// EXTERNAL MODULE: ./src/plan/branches.ts
var branches = __nccwpck_require__(4003);
// EXTERNAL MODULE: ./src/history/contains.ts
var contains = __nccwpck_require__(2231);
;// CONCATENATED MODULE: ./src/history/find-rewrite.ts


/**
 * Where a rebase, amend or force-push left the commit of a tag that the head no longer contains. `range` is what the
 * head has since the last release that it does contain, oldest first.
 */
async function findRewrite(comparer, graph, head, range, tag) {
    const lost = (0,plan_graph/* rangeOf */.be)(graph, [tag.sha], [head]);
    const parentsOf = (sha) => graph.get(sha) ?? [];
    if (lost.length === 0 || range.length === 0)
        return undefined;
    const likenesses = await comparer.likenesses([...lost, ...range, ...lost.flatMap(parentsOf)]);
    const of = (sha) => likenesses.get(sha) ?? { tree: "", subject: "", authoredAt: "" };
    // An empty commit has its parent's tree and everybody's patch, so only its subject can identify it.
    const isEmpty = (sha) => parentsOf(sha).length === 1 && of(parentsOf(sha)[0] ?? "").tree === of(sha).tree;
    const bestOf = (matches, original) => matches.find((sha) => of(sha).subject === of(original).subject) ?? (lost.every(isEmpty) ? undefined : matches[0]);
    const sameTree = bestOf(range.filter((sha) => of(sha).tree === of(tag.sha).tree), tag.sha);
    if (sameTree)
        return { equivalent: sameTree, released: (0,plan_graph/* reachableFrom */.im)(graph, [sameTree]) };
    // A rebase drops merge commits, so the last commit with a patch of its own stands for the tag.
    const original = lost.findLast((sha) => parentsOf(sha).length < 2 && !isEmpty(sha));
    const twins = new Set(original ? await comparer.withSamePatch(original) : []);
    const samePatch = original &&
        bestOf(range.filter((sha) => twins.has(sha)), original);
    if (!samePatch)
        return undefined;
    // What the rebase put underneath was never released, and still counts.
    const unmatched = new Set(lost.filter((sha) => sha !== original));
    const released = new Set([samePatch]);
    for (const trait of ["subject", "authoredAt"]) {
        const originals = (0,collections/* groupBy */.$z)(unmatched, (sha) => of(sha)[trait]);
        for (const sha of (0,plan_graph/* reachableFrom */.im)(graph, [samePatch])) {
            const twin = released.has(sha) || !likenesses.has(sha) ? undefined : originals.get(of(sha)[trait])?.pop();
            if (twin && unmatched.delete(twin))
                released.add(sha);
        }
    }
    return { equivalent: samePatch, released };
}

;// CONCATENATED MODULE: ./src/history/read-rewrites.ts







const MAX_LOST = 3;
/** A backport has the same patch as its original, but its tag lives on in a release branch of its own. */
async function isOnOtherLine({ sources, survey, refs, contained }, settings, tag) {
    for (const [name, tip] of refs.branches) {
        const [rule] = (0,branches/* rulesMatching */.Nr)(settings.branches, name, survey.defaultBranch);
        if (name === survey.branch || !rule || rule.prerelease || rule.tag === false)
            continue;
        const key = `${tip} ${tag.sha}`;
        contained.set(key, contained.get(key) ?? (await (0,contains/* contains */.g)(sources, tip, tag.sha, { tags: refs.tags, packages: [settings] })));
        if (contained.get(key))
            return true;
    }
    return false;
}
/** Looks for a package's newest release on the branch, if the head does not contain its tag. */
async function readRewrite(search, settings, existingTag) {
    const { survey, comparer } = search;
    const { head, graph } = survey;
    const { stable, policy } = (0,baseline/* findCandidates */.eE)(survey, settings, existingTag);
    const reachable = (0,plan_graph/* reachableFrom */.im)(graph, [head]);
    // A force-push may have dropped the newest releases altogether and rewritten the one before them.
    for (const tag of stable.filter(({ version }) => (0,versions/* isInRange */.h$)(version, policy.range)).slice(0, MAX_LOST)) {
        if (reachable.has(tag.sha) || (0,plan_graph/* reachableFrom */.im)(graph, [tag.sha]).has(head))
            break;
        const rewrite = await findRewrite(comparer, graph, head, (0,plan_graph/* inOrder */.al)(graph, [head]).filter((0,baseline/* findBaseline */.Xn)(survey, { ...settings, firstParent: false }, existingTag).isUnstable), tag);
        if (rewrite)
            return (await isOnOtherLine(search, settings, tag)) ? [] : [[tag.name, rewrite]];
    }
    return [];
}
/** By the name of the tag whose commit was rewritten. */
async function readRewrites(sources, survey, refs, packages, existingTag) {
    const search = {
        sources,
        survey,
        refs,
        comparer: new Comparer(sources.git, survey.head, sources.log),
        contained: new Map(),
    };
    const found = [];
    for (const settings of packages)
        found.push(...(await readRewrite(search, settings, existingTag(settings))));
    return new Map(found);
}

;// CONCATENATED MODULE: ./src/history/read-history.ts











/** From here on, reading and planning take long enough to say so. */
const MANY_COMMITS = 5000;
/** Reads the commits, oldest first, with their pull requests and issues. `counts` spares the host those of no package. */
async function fillIn(sources, outline, shas, packages, { counts, ...options }) {
    const { git, repository, host, log } = sources;
    const { graph } = outline;
    const isMonorepo = packages.some(({ territory }) => territory);
    const withMerges = packages.some(({ firstParent }) => firstParent);
    if (shas.length >= MANY_COMMITS)
        log.info(`Reading ${shas.length} commits.`);
    const [commits, files] = await Promise.all([
        (0,git_commits/* readCommits */.Fe)(git, shas, graph),
        (0,git_commits/* readTouchedFiles */.OU)(git, isMonorepo ? shas : [], graph, withMerges),
    ]);
    for (const [sha, touched] of files)
        Object.assign(commits.get(sha) ?? {}, { files: touched });
    const history = { ...outline, repository, commits, pullRequests: new Map(), issues: null };
    if (!host || packages.every(({ labels, byPullRequest }) => labels === false && !byPullRequest))
        return history;
    const asked = isMonorepo && counts ? counts(commits) : [...commits.values()];
    const linked = { ...history, pullRequests: await linkPullRequests(host.tracker, asked, { ...options, graph, log }) };
    return {
        ...linked,
        issues: await (0,read_issues/* readIssues */.x)(host.tracker, [
            { ...linked, commits: new Map(asked.map((commit) => [commit.sha, commit])) },
        ]),
    };
}
const isNew = ({ isRecent, isUnstable }, sha) => isUnstable(sha) || isRecent(sha);
/** The commits that are new to any package, oldest first. With a proposal, baselines of one commit differ in their heads. */
function wantedCommits(order, baselines, unmerged, hasProposal) {
    const keyOf = ({ stable, previous, rewrite }) => `${stable?.sha ?? ""} ${previous?.sha ?? ""} ${rewrite?.equivalent ?? ""}`;
    const distinct = hasProposal
        ? baselines
        : [...(0,collections/* groupBy */.$z)(baselines, keyOf).values()].flatMap((same) => same.slice(0, 1));
    // The packages with the oldest releases are asked first, since they want the most.
    const byRelease = (0,collections/* groupBy */.$z)(distinct, ({ stable }) => stable?.sha);
    const released = order.flatMap((sha) => byRelease.get(sha) ?? []);
    const asked = [...new Set([...(byRelease.get(undefined) ?? []), ...released, ...distinct])];
    return order.filter((sha) => unmerged.has(sha) || asked.some((baseline) => isNew(baseline, sha)));
}
/** Reads all that planning needs: the commits since the previous releases, with their pull requests and issues. */
async function readHistory(sources, scope) {
    const { head, branch, refs, packages, facts, existing, pullRequest, queued, justLanded, proposal } = scope;
    const where = { head, branch, defaultBranch: refs.defaultBranch, facts, tags: refs.tags, published: scope.published };
    const existingTag = ({ name }) => existing?.get(name)?.tag;
    const both = proposal ? [head, proposal] : [head];
    const questions = packages.flatMap((settings) => {
        const { previous, stable } = (0,baseline/* findCandidates */.eE)(where, settings, existingTag(settings));
        const lists = (previous.length > stable.length ? [stable, previous] : [stable]).map((tags) => tags.map(({ sha }) => sha));
        return (proposal ? [[head], both] : [[head]]).flatMap((heads) => lists.map((candidates) => ({ heads, candidates })));
    });
    const graph = await (0,load_graph/* loadGraph */.f)(sources, proposal ? [...questions, { heads: both, candidates: [head] }] : questions);
    const rewrites = await readRewrites(sources, { ...where, graph }, refs, packages, existingTag);
    const outline = { ...where, graph, rewrites };
    const merged = proposal
        ? [{ ...outline, head: (0,simulate_merge/* unwritten */.pg)(proposal), graph: new Map([...graph, [(0,simulate_merge/* unwritten */.pg)(proposal), both]]) }]
        : [];
    const unmerged = new Set(proposal ? (0,plan_graph/* rangeOf */.be)(graph, [proposal], [head]) : []);
    const baselines = [outline, ...merged].flatMap((view) => packages.map((settings) => ({ settings, ...(0,baseline/* findBaseline */.Xn)(view, settings, existingTag(settings)) })));
    const shas = wantedCommits((0,plan_graph/* inOrder */.al)(graph, both), baselines, unmerged, proposal !== undefined);
    const counts = (commits) => {
        const owned = (0,ownership/* ownershipOf */.V)({ commits }, packages).commits;
        const wanted = new Set(baselines.flatMap((baseline) => owned.get(baseline.settings.name)?.filter((sha) => isNew(baseline, sha)) ?? []));
        // A merge commit names the pull request of the commits that it brought, and a release pull request may touch nothing.
        const recent = (sha) => baselines.some((baseline) => baseline.stable && isNew(baseline, sha));
        return [...commits.values()].filter(({ sha, files }) => wanted.has(sha) || unmerged.has(sha) || sha === head || (!files?.length && recent(sha)));
    };
    return fillIn(sources, outline, shas, packages, {
        head: justLanded || queued ? head : undefined,
        pullRequest,
        queued,
        unmerged,
        counts,
    });
}
/** Every commit that any release holds. */
async function readWholeHistory(sources, refs, packages) {
    const { head } = sources.checkout;
    const { tags, defaultBranch } = refs;
    const released = (0,collections/* unique */.Am)(packages.flatMap(({ tagFormat }) => (0,versions/* versionTags */.OP)(tags, tagFormat).map(({ sha }) => sha)));
    const graph = await (0,load_graph/* loadGraph */.f)(sources, [{ heads: [head, ...released], candidates: [] }]);
    return fillIn(sources, { head, branch: null, defaultBranch, tags, graph }, (0,plan_graph/* rangeOf */.be)(graph, released, []), packages, {
        head: undefined,
    });
}


/***/ }),

/***/ 4415:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readIssues)
/* harmony export */ });
/* harmony import */ var _plan_describe_change_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4167);
/* harmony import */ var _plan_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5651);
/* harmony import */ var _plan_grammar_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5339);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8658);




/** The issues that the messages and descriptions in the histories name, added to those that are known. */
async function readIssues(tracker, histories) {
    const pullRequests = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(histories.flatMap((history) => [...history.pullRequests.values()]));
    const linked = pullRequests.flatMap(({ closes }) => closes).filter(({ elsewhere }) => !elsewhere);
    const issues = new Map([...(histories[0]?.issues ?? []), ...linked.map((issue) => [issue.number, issue])]);
    const known = new Set([
        ...issues.keys(),
        ...pullRequests.filter(({ isMergeRequest }) => !isMergeRequest).map(({ number }) => number),
    ]);
    const named = histories.flatMap((history) => (0,_plan_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .groupIntoChanges */ .fQ)((0,_plan_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(history, [...history.commits.keys()], _plan_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .CONVENTIONAL */ .XI)).flatMap((entries) => {
        const { closes, mentions } = (0,_plan_describe_change_js__WEBPACK_IMPORTED_MODULE_0__/* .issueNumbersOf */ .j)(entries, history.repository);
        return [...closes, ...mentions];
    }));
    const found = await tracker.lookUp((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(named).filter((number) => !known.has(number)), "issue");
    for (const issue of found.issues)
        if (!issue.elsewhere)
            issues.set(issue.number, issue);
    return issues;
}


/***/ }),

/***/ 5401:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ readRefsOrLocal),
/* harmony export */   Vt: () => (/* binding */ warnOfUnpushedTags),
/* harmony export */   n6: () => (/* binding */ readRefs)
/* harmony export */ });
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8568);
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3390);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7700);



async function readLocal({ git, checkout }, defaultBranch) {
    const name = checkout.remote?.name;
    const [refs, remembered] = await Promise.all([
        (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .readLocalRefs */ .cw)(git, name),
        defaultBranch ?? (name ? (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .rememberedDefaultBranch */ .G_)(git, name) : null),
    ]);
    return { ...refs, defaultBranch: remembered };
}
/** The tags and branches as the remote has them, which is the only state that counts; offline, as the clone has. */
async function readRefs(sources, defaultBranch) {
    const { remote } = sources;
    if (!remote)
        return readLocal(sources, defaultBranch);
    const [refs, named] = await Promise.all([remote.refs(), defaultBranch ?? remote.defaultBranch()]);
    return { ...refs, defaultBranch: named };
}
/** For a look from a laptop: a full clone that has release tags can answer even when the remote cannot be reached. */
async function readRefsOrLocal(sources, packages, defaultBranch) {
    try {
        return { refs: await readRefs(sources, defaultBranch), remote: sources.remote };
    }
    catch (error) {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2) || !sources.remote || sources.checkout.wasShallow)
            throw error;
        const refs = await readLocal(sources, defaultBranch);
        if (packages.every(({ tagFormat }) => (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionTags */ .OP)(refs.tags, tagFormat).length === 0))
            throw error;
        sources.log.warn(`${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .problemOf */ .Zw)(error)}\nUsing this clone's tags, which may be out of date.`);
        return { refs, remote: null };
    }
}
/** Warns of releases that only this clone knows: they do not count, which would otherwise be a riddle. */
async function warnOfUnpushedTags(sources, packages, refs) {
    if (!sources.remote)
        return;
    const { tags } = await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .readLocalRefs */ .cw)(sources.git, undefined);
    const pushed = new Set(refs.tags.map(({ name }) => name));
    const unpushed = tags.filter(({ name }) => !pushed.has(name));
    for (const { tagFormat } of packages) {
        const [highest] = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionTags */ .OP)(unpushed, tagFormat);
        if (highest)
            sources.log.warn(`The tag ${highest.name} is only in this clone. It counts once it is pushed.`);
    }
}


/***/ }),

/***/ 3227:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ findRelease)
/* harmony export */ });
/** Only the list shows drafts. */
async function findRelease(releases, tag, scope) {
    return (await releases.published(tag)) ?? (await releases.listed(tag, scope))[0];
}


/***/ }),

/***/ 2106:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ failedAs),
/* harmony export */   d: () => (/* binding */ HostError)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);

class HostError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2 {
    kind;
    constructor(kind, problem, fix, options) {
        super(problem, fix, options);
        this.kind = kind;
    }
}
function failedAs(error, ...kinds) {
    return error instanceof HostError && kinds.includes(error.kind);
}


/***/ }),

/***/ 1634:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NR: () => (/* binding */ signingKey),
/* harmony export */   fK: () => (/* binding */ tokenVariables),
/* harmony export */   jf: () => (/* binding */ tokenIn)
/* harmony export */ });
/* harmony import */ var _gitlab_platform_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3840);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7700);


/** The usual name comes first. */
function tokenVariables(env) {
    return (0,_gitlab_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .isGitLab */ .m)(env) ? ["GITLAB_TOKEN", "GL_TOKEN"] : ["GITHUB_TOKEN", "GH_TOKEN"];
}
function tokenIn(env) {
    return tokenVariables(env)
        .map((name) => env[name]?.trim())
        .find(Boolean);
}
/** A passphrase with no key means that a secret went missing, and the tag would go out unsigned. */
function signingKey(key, passphrase, env) {
    if (key)
        return { key, passphrase: passphrase?.replace(/\r?\n$/, "") ?? "", env };
    if (passphrase)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("There is a signing passphrase but no signing key.", "Check that the key's secret exists.");
    return undefined;
}


/***/ }),

/***/ 488:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ floatingBehind)
/* harmony export */ });
/* harmony import */ var _plan_floating_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4777);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8567);


/** The floating tags that should point to this release and do not yet. */
function floatingBehind(session, subject, { tags }) {
    const floating = (0,_plan_floating_js__WEBPACK_IMPORTED_MODULE_0__/* .floatingTagsOf */ .Z)(subject.version, (0,_session_js__WEBPACK_IMPORTED_MODULE_1__/* .ownPackage */ .nl)(session, subject).config.floatingTags, subject.package.tagFormat, tags);
    return floating.filter((each) => (0,_plan_floating_js__WEBPACK_IMPORTED_MODULE_0__/* .isBehind */ .J)(each, subject.tag));
}


/***/ }),

/***/ 8286:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ shipsElsewhere),
/* harmony export */   Sn: () => (/* binding */ needsBuilding),
/* harmony export */   bg: () => (/* binding */ hasParts),
/* harmony export */   rq: () => (/* binding */ announces)
/* harmony export */ });
/* harmony import */ var _render_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6327);

/** Whether something must be published elsewhere before the Release is. */
function shipsElsewhere({ npm, hooks }) {
    return (npm !== false && npm.publish) || hooks.publish.length > 0;
}
/** Whether a release has parts that only its own commit's work tree can provide. */
function hasParts(config) {
    return config.assets.length > 0 || shipsElsewhere(config);
}
/** Whether anything follows publishing. */
function announces({ npm, hooks, announce }) {
    const { comments, label, closeIssues, webhooks } = announce;
    return (comments ||
        Boolean(label) ||
        closeIssues ||
        webhooks.length > 0 ||
        hooks.success.length > 0 ||
        (npm !== false && npm.deprecate.length > 0));
}
/** Whether a pending release still needs its files: one that only waits to be announced does not. */
function needsBuilding({ decision, release }) {
    return decision.pending && (0,_render_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .readReleaseMark */ .pn)(release?.body ?? "").announcing === undefined;
}


/***/ }),

/***/ 685:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  LD: () => (/* binding */ decide),
  h3: () => (/* binding */ lookAround),
  et: () => (/* binding */ plan),
  hB: () => (/* binding */ planTarget),
  Re: () => (/* binding */ shareTags),
  KA: () => (/* binding */ toOutcome)
});

// EXTERNAL MODULE: ./src/apply/push-tags.ts
var push_tags = __nccwpck_require__(6482);
// EXTERNAL MODULE: ./src/git/fetch-missing.ts
var fetch_missing = __nccwpck_require__(5797);
// EXTERNAL MODULE: ./src/history/read-history.ts + 4 modules
var read_history = __nccwpck_require__(9952);
// EXTERNAL MODULE: ./src/history/read-refs.ts
var read_refs = __nccwpck_require__(5401);
// EXTERNAL MODULE: ./src/plan/branches.ts
var branches = __nccwpck_require__(4003);
// EXTERNAL MODULE: ./src/plan/bump.ts
var bump = __nccwpck_require__(2427);
// EXTERNAL MODULE: ./src/plan/plan-release.ts + 6 modules
var plan_release = __nccwpck_require__(6447);
// EXTERNAL MODULE: ./src/render/notes.ts + 2 modules
var render_notes = __nccwpck_require__(1937);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: ./src/host/find-release.ts
var find_release = __nccwpck_require__(3227);
// EXTERNAL MODULE: ./src/plan/guards.ts
var guards = __nccwpck_require__(329);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __nccwpck_require__(3390);
// EXTERNAL MODULE: ./src/render/markers.ts
var markers = __nccwpck_require__(6327);
// EXTERNAL MODULE: ./src/modes/floating.ts
var floating = __nccwpck_require__(488);
// EXTERNAL MODULE: ./src/modes/parts.ts
var parts = __nccwpck_require__(8286);
// EXTERNAL MODULE: ./src/modes/provenance.ts
var provenance = __nccwpck_require__(977);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __nccwpck_require__(8567);
;// CONCATENATED MODULE: ./src/modes/existing.ts










function isWhole(release, wantsDraft, hasFloatingBehind) {
    if (!release)
        return false;
    const { withdrawn, unfinished, announcing } = (0,markers/* readReleaseMark */.pn)(release.body);
    if (withdrawn)
        return true;
    if (unfinished || announcing)
        return false;
    return release.draft ? wantsDraft : !hasFloatingBehind;
}
/** By package name: the pushed tag's release, or those that runs of ours made of this commit for this branch. */
async function findExisting(session, refs, target, packages, goal) {
    const { host, run, options, facts } = session;
    const { bump } = options.overrides;
    const here = refs.tags.filter(({ sha, name }) => sha === target.head && (target.tag ?? name) === name);
    const provenances = await (0,provenance/* provenancesOf */.m)(session, here);
    const versioned = options.overrides.version ? (0,plan_release/* addressees */.A)(session.packages, options.overrides) : [];
    const releases = new Map();
    const existing = new Map();
    for (const settings of here.length > 0 ? packages : []) {
        const policy = (0,branches/* policyOf */.US)({ ...target, defaultBranch: refs.defaultBranch, facts }, settings);
        const version = versioned.includes(settings) ? options.overrides.version : undefined;
        const isOwnRun = (name) => provenances.has(name) && provenances.get(name)?.run === run.runId;
        const tag = (0,versions/* versionTags */.OP)(here, settings.tagFormat).find((each) => {
            const isMeant = version
                ? each.semver.compare(version) === 0
                : (0,guards/* isOfLine */.ut)(each, policy) || (run.isRerun && isOwnRun(each.name));
            return target.tag !== undefined || (provenances.has(each.name) && isMeant);
        });
        if (!tag)
            continue;
        if (host && !releases.has(tag.name))
            releases.set(tag.name, await (0,find_release/* findRelease */.d)(host.releases, tag.name, "all"));
        const [release, provenance] = [releases.get(tag.name), provenances.get(tag.name)];
        const mark = (0,markers/* readReleaseMark */.pn)(release?.body ?? "");
        const isBehind = !policy.isSideChannel &&
            (0,floating/* floatingBehind */.d)(session, { package: settings, version: tag.version, tag: tag.name }, refs).length > 0;
        const wantsRelease = host !== null && goal !== "tag" && (target.tag !== undefined || policy.publishes);
        const { config } = (0,modes_session/* ownPackage */.nl)(session, { package: settings });
        const isAdopted = !provenance &&
            release?.draft === false &&
            !Object.values(mark).some(Boolean) &&
            ((0,parts/* shipsElsewhere */.G4)(config) || (0,parts/* announces */.rq)(config));
        const pending = wantsRelease && (isAdopted || !isWhole(release, options.draft === true, isBehind));
        const isRepeat = run.isRerun && !mark.withdrawn && (isOwnRun(tag.name) || (mark.run !== undefined && mark.run === run.runId));
        const asksForMore = bump !== undefined && bump !== "none" && !version && provenance?.bump !== bump;
        const isSubject = target.tag !== undefined || isRepeat || (pending && !asksForMore);
        existing.set(settings.name, { tag: tag.name, pending, release, isRepeat, isSubject, provenance, isAdopted });
    }
    return existing;
}

// EXTERNAL MODULE: ./src/modes/prepared.ts
var prepared = __nccwpck_require__(2671);
// EXTERNAL MODULE: ./src/modes/target.ts
var target = __nccwpck_require__(6796);
;// CONCATENATED MODULE: ./src/modes/plan.ts













/** The changes of the packages that share a tag, each once. */
function jointChanges(members) {
    const changes = members
        .flatMap((decision) => decision.changes)
        .filter(({ induced, title }) => !induced || !members.some((each) => title.startsWith(`Update ${each.package.name} to `)));
    return [
        ...(0,collections/* groupBy */.$z)(changes, ({ pullRequest, commits, title }) => pullRequest?.number ?? commits[0] ?? title).values(),
    ].flatMap((same) => (0,bump/* strongest */.yX)(same) ?? []);
}
function toOutcome({ branch, head, repository }, decisions) {
    const described = decisions.filter(({ release }) => release === "new" || release === "existing");
    const joint = [...(0,collections/* groupBy */.$z)(described, ({ tag }) => tag)].filter(([, members]) => members.length > 1);
    const jointNotes = new Map(joint.map(([tag, members]) => [
        tag,
        (0,render_notes/* renderNotes */.I)({ ...members[0], changes: jointChanges(members) }, tag, repository),
    ]));
    const packages = decisions.map((decision) => {
        const notes = decision.release === "none" || decision.release === "snapshot"
            ? render_notes/* NO_NOTES */.M
            : (0,render_notes/* renderNotes */.I)(decision, decision.tag, repository);
        return { decision, notes, tagNotes: jointNotes.get(decision.tag) ?? notes, released: false, release: undefined };
    });
    return { branch, head, repository, packages, remarks: [] };
}
/** Reads and plans, with no questions about what state a release is in. */
async function decide(session, refs, target, request) {
    const { packages, facts, published } = session;
    const scope = {
        ...target,
        refs,
        packages,
        facts,
        published,
        existing: request.existing,
        justLanded: target.branch !== null,
    };
    const history = await (0,read_history/* readHistory */.L)(session, scope);
    return { history, decisions: (0,plan_release/* planRelease */.F)(history, packages, request) };
}
/** A re-run checks out the commit before the release commit that its first attempt pushed. */
async function releaseCommitAbove(session, { head, graph, tags }) {
    const tag = tags.find(({ sha, object }) => object !== sha && graph.get(sha)?.join() === head);
    return tag && (await (0,provenance/* provenancesOf */.m)(session, [tag])).get(tag.name)?.source === head ? tag.sha : undefined;
}
async function planTarget(session, refs, target, goal) {
    const { overrides } = session.options;
    const where = { ...target, defaultBranch: refs.defaultBranch, facts: session.facts };
    const releasing = session.packages.filter((settings) => !target.hold && (target.tag !== undefined || !(0,branches/* policyOf */.US)(where, settings).untagged));
    const mayRelease = releasing.length > 0;
    const existing = mayRelease
        ? await findExisting(session, refs, target, releasing, goal)
        : new Map();
    const bumped = [...existing.values()].find(({ provenance }) => overrides.bump && !overrides.version && provenance?.bump === overrides.bump);
    const hold = target.hold ??
        (bumped && `this commit already got its ${overrides.bump ?? ""} bump, as ${bumped.tag}`) ??
        (target.tag && `only the tag ${target.tag} was pushed`);
    const subjects = new Map([...existing].filter(([, { isSubject }]) => isSubject));
    const { history, decisions } = await decide(session, refs, target, {
        ...overrides,
        hold,
        existing: subjects,
        pinned: (0,prepared/* pinnedBy */.C7)(session),
    });
    const above = mayRelease && !target.tag && existing.size === 0 ? await releaseCommitAbove(session, history) : undefined;
    if (above)
        return planTarget({ ...session, prepared: undefined }, refs, { ...target, head: above }, goal);
    (0,prepared/* assertStillPrepared */.C$)(session, decisions);
    const outcome = toOutcome(history, decisions);
    for (const each of outcome.packages) {
        const found = existing.get(each.decision.package.name);
        if (found?.tag === each.decision.tag)
            each.release = found.release;
    }
    return { outcome, history, existing, mayRelease };
}
/** Leaves the previous and current tags in a shallow checkout, so that later steps can use what the outputs name. */
async function shareTags(session, refs, { packages }) {
    if (!session.checkout.wasShallow || !session.remote)
        return;
    const names = new Set(packages.flatMap(({ decision }) => [decision.previousTag, decision.tag]));
    const tags = refs.tags.filter(({ name }) => names.has(name));
    await (0,fetch_missing/* fetchMissing */.j)(session, tags.filter(({ object, sha }) => object !== sha).map(({ object }) => object));
    await (0,push_tags/* keepTags */.d)(session, tags);
}
/** The refs for a command that writes nothing, and the session to go on with. */
async function lookAround(session) {
    const { run, packages, options } = session;
    const isLaptop = !options.token && !options.env.CI;
    const { refs, remote } = isLaptop
        ? await (0,read_refs/* readRefsOrLocal */.Hp)(session, packages, run.defaultBranch)
        : { refs: await (0,read_refs/* readRefs */.n6)(session, run.defaultBranch), remote: session.remote };
    await (0,read_refs/* warnOfUnpushedTags */.Vt)({ ...session, remote }, packages, refs);
    return { session: { ...session, remote }, refs };
}
async function plan(opened) {
    const { session, refs } = await lookAround(opened);
    const { outcome } = await planTarget(session, refs, (0,target/* findTarget */.F)(session, refs), "plan");
    await shareTags(session, refs, outcome);
    return outcome;
}


/***/ }),

/***/ 2671:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ assertStillPrepared),
/* harmony export */   C7: () => (/* binding */ pinnedBy),
/* harmony export */   FP: () => (/* binding */ rememberPrepared),
/* harmony export */   l2: () => (/* binding */ recallPrepared)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2185);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7700);




const fileOf = ({ checkout }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(checkout.gitFolder, "release-action-prepared.json");
const jobOf = ({ checkout, run, options }) => [checkout.head, checkout.branch, run.runId, options.env.GITHUB_RUN_ATTEMPT].join(" ");
async function rememberPrepared(connection, decisions) {
    const packages = decisions.map(({ package: { name }, version, previousTag }) => ({ name, version, previousTag }));
    if (packages.length === 0)
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(fileOf(connection), { force: true });
    else
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(fileOf(connection), JSON.stringify({ job: jobOf(connection), packages }));
}
async function recallPrepared(connection) {
    const content = await _config_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .workTree */ ._.read(fileOf(connection));
    const prepared = content && JSON.parse(Buffer.from(content).toString());
    return prepared?.job === jobOf(connection) ? prepared : undefined;
}
/** A version or bump that this step asks for by itself is planned as usual, and must then agree. */
function pinnedBy({ prepared, options: { overrides } }) {
    if (!prepared || overrides.version || overrides.bump)
        return undefined;
    return { versions: new Map(prepared.packages.map(({ name, version }) => [name, version])), by: "the prepare step" };
}
/** The files and the build hold the prepared version, so no other may be released from them. */
function assertStillPrepared({ prepared }, decisions) {
    for (const { name, version, previousTag } of prepared?.packages ?? []) {
        const now = decisions.find((decision) => decision.package.name === name && decision.release === "new");
        if (!now || (now.version === version && now.previousTag === previousTag))
            continue;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ReleaseError */ .K2(`The files were prepared for ${version}, after ${previousTag ?? "no release"}, but now it is ${now.version}, after ${now.previousTag ?? "no release"}.`, "Run the job again from a clean checkout, and give both steps the same version and bump.");
    }
}


/***/ }),

/***/ 977:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ provenancesOf)
/* harmony export */ });
/* harmony import */ var _git_fetch_missing_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5797);
/* harmony import */ var _git_tag_objects_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6765);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8658);



/** By name, for those of the tags that are ours. Takes the same few git commands for any number of tags. */
async function provenancesOf(sources, tags) {
    const annotated = tags.filter(({ object, sha }) => object !== sha);
    await (0,_git_fetch_missing_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchMissing */ .j)(sources, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(annotated.map(({ sha }) => sha)));
    await (0,_git_fetch_missing_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchMissing */ .j)(sources, annotated.map(({ object }) => object));
    return (0,_git_tag_objects_js__WEBPACK_IMPORTED_MODULE_1__/* .readProvenances */ .C)(sources.git, annotated);
}


/***/ }),

/***/ 497:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bi: () => (/* binding */ writerOf),
/* harmony export */   hv: () => (/* binding */ assertSupported),
/* harmony export */   m8: () => (/* binding */ unsupportedRemark),
/* harmony export */   sq: () => (/* binding */ requireHost)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1634);




function writerOf(session) {
    const { remote, options } = session;
    if (remote)
        return { ...session, remote, signing: options.signing };
    if (options.offline)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("Nothing can be pushed with --offline.", "Leave it out, or add --dry-run.");
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2("This clone has no remote to push to.", 'Add one with "git remote add origin URL".');
}
function requireHost({ host, options }) {
    if (host)
        return host;
    if (!options.token) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("A Release needs a token.", `Set ${(0,_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .tokenVariables */ .fK)(options.env)[0]} to one that may write to the repository.`);
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("The remote is not a repository on GitHub.", 'For Enterprise Server, set GITHUB_SERVER_URL. Elsewhere, "release-action tag" tags without a Release.');
}
function unsupportedRemark({ unsupported }) {
    return unsupported.length > 0
        ? `The semantic-release config asks for what this action does not do: ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(unsupported))}.`
        : undefined;
}
/** A release that silently left out a step could not be taken back. */
function assertSupported(session) {
    const problem = unsupportedRemark(session);
    const fix = 'Remove that from the config, or save the output of "release-action config" as .github/release-action.yml, which then counts instead.';
    if (problem)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(problem, fix);
}


/***/ }),

/***/ 8567:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  jK: () => (/* binding */ configure),
  Ng: () => (/* binding */ connect),
  tp: () => (/* binding */ environmentForUsers),
  Of: () => (/* binding */ labelsRemark),
  nl: () => (/* binding */ ownPackage),
  v8: () => (/* binding */ projectOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/config/extend.ts + 1 modules
var extend = __nccwpck_require__(1544);
// EXTERNAL MODULE: ./src/config/find-config.ts
var find_config = __nccwpck_require__(4410);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __nccwpck_require__(1978);
// EXTERNAL MODULE: ./src/config/parse-data.ts
var parse_data = __nccwpck_require__(3334);
// EXTERNAL MODULE: ./src/config/semantic-release/places.ts
var places = __nccwpck_require__(1167);
;// CONCATENATED MODULE: ./src/config/load-config.ts







const OURS = {
    files: ["yml", "yaml", "json", "js", "mjs", "cjs"].map((ending) => `.github/release-action.${ending}`),
    key: "release-action",
};
async function ours(request, layer) {
    return { layers: await (0,extend/* withParents */.M)(request, layer), unsupported: [] };
}
async function theirs(request, single, multi) {
    return (await __nccwpck_require__.e(/* import() */ 235).then(__nccwpck_require__.bind(__nccwpck_require__, 4235))).translateAll(request, single, multi);
}
async function namedBase(request, name) {
    const file = external_node_path_default().resolve(request.folder, name);
    const layer = external_node_path_default().basename(file) === "package.json"
        ? await (0,find_config/* manifestLayer */.zh)(request, file, OURS.key)
        : (await request.files.read(file)) && (await (0,find_config/* fileLayer */.mS)(request, file));
    if (layer)
        return (places/* SEMANTIC_RELEASE */.B.files.includes(external_node_path_default().basename(file)) ? theirs : ours)(request, layer);
    throw new errors/* UsageError */.eb(`There is no config at ${name} in ${request.folder}.`, "Correct config-file (--config), or leave it out to use .github/release-action.yml.");
}
/** multi-semantic-release needs no config, so having it installed counts as one. */
async function usesMulti({ files, folder }) {
    const manifest = Buffer.from((await files.read(external_node_path_default().join(folder, "package.json"))) ?? []).toString();
    return /"(?:@[\w-]+\/)?multi-semantic-release" *: *"/.test(manifest)
        ? { source: "the dependency in package.json", value: {} }
        : undefined;
}
async function findBase(request) {
    if (request.file !== undefined)
        return namedBase(request, request.file);
    const find = async (places) => (await (0,find_config/* findConfig */.u0)(request, request.folder, places)) ??
        (request.folder === request.root ? undefined : (0,find_config/* findConfig */.u0)(request, request.root, places));
    const own = await find(OURS);
    // An empty file does not count: the shell makes one before "release-action config > FILE" has read anything.
    if (own && (own.value ?? null) !== null)
        return ours(request, own);
    const single = await find(places/* SEMANTIC_RELEASE */.B);
    const multi = (await (0,find_config/* findConfig */.u0)(request, request.folder, places/* MULTI_SEMANTIC_RELEASE */.V)) ?? (await usesMulti(request));
    return (single ?? multi) ? theirs(request, single, multi) : { layers: [], unsupported: [] };
}
/** The config file with what it extends, the inline config laid over it, and single inputs over both. */
async function loadConfig(request) {
    const base = await findBase(request);
    const source = "the config input";
    const inline = request.inline === undefined
        ? []
        : await (0,extend/* withParents */.M)(request, { source, value: await (0,parse_data/* parseYaml */.hN)(request.inline, source) });
    const stronger = [...inline, ...(request.layers ?? [])];
    const layers = [...base.layers, ...stronger];
    const layersIn = async (folder) => (await base.layersIn?.(folder))?.concat(stronger);
    return { config: (0,config_layers/* combine */.kg)(layers), layers, unsupported: base.unsupported, layersIn };
}

// EXTERNAL MODULE: ./src/config/packages.ts + 2 modules
var config_packages = __nccwpck_require__(6181);
// EXTERNAL MODULE: ./src/config/project-files.ts
var project_files = __nccwpck_require__(2185);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __nccwpck_require__(8106);
// EXTERNAL MODULE: ./src/support/run-program.ts + 7 modules
var run_program = __nccwpck_require__(1642);
;// CONCATENATED MODULE: ./src/git/git.ts


const TIMEOUT_SECONDS = 600;
const SETTINGS = [
    // No such folder exists on any system, so no hook runs.
    ["core.hooksPath", "/dev/null/hooks"],
    ["core.fsmonitor", "false"],
    ["gc.auto", "0"],
    ["maintenance.auto", "false"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", "60"],
    ["i18n.logOutputEncoding", "UTF-8"],
    ["log.showSignature", "false"],
    ["advice.objectNameWarning", "false"],
];
/** Runs git in one repository, never prompting and never hanging. */
class Git {
    cwd;
    env;
    log;
    settings;
    constructor(cwd, env, log, settings = SETTINGS) {
        this.cwd = cwd;
        this.env = env;
        this.log = log;
        this.settings = settings;
    }
    /** Settings travel in the environment, so that a token is in no argument list and no file. */
    with(settings, cwd = this.cwd) {
        return new Git(cwd, this.env, this.log, [...this.settings, ...settings]);
    }
    async attempt(args, { input = "", fetchContents = false, indexFile } = {}) {
        this.log.debug(`git ${args.join(" ")}`);
        const inherited = Number(this.env.GIT_CONFIG_COUNT) || 0;
        const env = {
            ...this.env,
            ...(indexFile && { GIT_INDEX_FILE: indexFile }),
            LC_ALL: "C",
            GIT_TERMINAL_PROMPT: "0",
            GIT_ASKPASS: "",
            GCM_INTERACTIVE: "never",
            GIT_OPTIONAL_LOCKS: "0",
            GIT_NO_REPLACE_OBJECTS: "1",
            GIT_NO_LAZY_FETCH: fetchContents ? "0" : "1",
            GIT_CONFIG_COUNT: String(inherited + this.settings.length),
        };
        for (const [index, [key, value]] of this.settings.entries()) {
            env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
            env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
        }
        const text = typeof input === "string" ? input : input.map((line) => `${line}\n`).join("");
        return (0,run_program/* runProgram */.m)("git", args, { cwd: this.cwd, env, input: text, timeoutSeconds: TIMEOUT_SECONDS });
    }
    async bytes(args, options) {
        const result = await this.attempt(args, options);
        if (result.ok)
            return result.stdout;
        throw new errors/* ReleaseError */.K2(`git ${args[0] ?? ""} failed: ${result.stderr}`, "Check that the checkout is intact and that git is version 2.31 or newer.");
    }
    async run(args, options) {
        return (await this.bytes(args, options)).toString();
    }
    async lines(args, options) {
        return (await this.run(args, options)).split("\n").filter((line) => line !== "");
    }
}

// EXTERNAL MODULE: ./src/git/remote.ts
var git_remote = __nccwpck_require__(668);
;// CONCATENATED MODULE: ./src/host/trigger.ts
const NO_RUN = {
    trigger: { kind: "branch", branch: null, sha: null },
    defaultBranch: null,
    runId: undefined,
    isRerun: false,
};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/github/event.ts


const hold = (why) => ({ kind: "hold", why });
const branchName = (ref) => ref.replace(/^refs\/heads\//, "");
function readPayload(file) {
    try {
        return file ? JSON.parse(external_node_fs_default().readFileSync(file, "utf8")) : {};
    }
    catch (cause) {
        throw new errors/* ReleaseError */.K2(`Cannot read the workflow's event from ${file ?? ""}: ${(0,errors/* messageOf */.bD)(cause)}`, "GITHUB_EVENT_PATH must name the runner's event file; in a container, mount it.", { cause });
    }
}
function isThisRepository(repository, env) {
    return repository?.full_name.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase();
}
function fromPullRequest(pull, action, env) {
    const { number } = pull;
    if (!pull.merged && !pull.merged_at) {
        const isClosed = pull.state === "closed" || action === "closed";
        if (isClosed)
            return hold(`pull request #${number} was closed without merging`);
        const isOutsider = !isThisRepository(pull.head?.repo, env) || pull.user?.login === "dependabot[bot]";
        return { kind: "pull-request", number, isReadOnly: isOutsider && env.GITHUB_EVENT_NAME !== "pull_request_target" };
    }
    const sha = pull.merge_commit_sha ?? env.GITHUB_SHA;
    if (action !== "closed" || !sha)
        return hold(`pull request #${number} was merged before this event`);
    return { kind: "commit", branch: pull.base.ref, sha, pullRequest: number };
}
function fromWorkflowRun(run, env) {
    if (run.event.startsWith("pull_request") && run.head_repository && run.head_branch) {
        const source = { slug: run.head_repository.full_name, branch: run.head_branch, sha: run.head_sha };
        return { kind: "hold", why: "the triggering run was for a pull request", source };
    }
    if (run.event !== "push" || !run.head_branch)
        return hold(`the triggering run was for ${run.event}, not for a push`);
    if (!isThisRepository(run.head_repository, env))
        return hold("the triggering run was for another repository");
    if (run.conclusion !== "success")
        return hold(`the triggering run did not succeed (${run.conclusion ?? "running"})`);
    return { kind: "commit", branch: run.head_branch, sha: run.head_sha };
}
function triggerOf(payload, env) {
    const { GITHUB_REF: ref = "", GITHUB_EVENT_NAME: event = "" } = env;
    if (payload.pull_request)
        return fromPullRequest(payload.pull_request, payload.action, env);
    if (payload.workflow_run)
        return fromWorkflowRun(payload.workflow_run, env);
    if (payload.merge_group) {
        const { base_ref, head_ref = ref, head_sha } = payload.merge_group;
        const pullRequest = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(head_ref)?.[1]) || undefined;
        return { kind: "queue", branch: branchName(base_ref), sha: head_sha, pullRequest };
    }
    if (/^(?:pull_request|workflow_run|merge_group)/.test(event))
        return hold(`the ${event} event has no details`);
    if (payload.deleted || event === "delete")
        return hold("the event is a deletion");
    if (ref.startsWith("refs/tags/"))
        return { kind: "tag", tag: ref.slice("refs/tags/".length) };
    return {
        kind: "branch",
        branch: ref.startsWith("refs/heads/") ? branchName(ref) : null,
        sha: env.GITHUB_SHA ?? null,
    };
}
function readWorkflowRun(env) {
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const trigger = triggerOf(payload, env);
    const defaultBranch = payload.repository?.default_branch ?? null;
    const isExposed = /^(?:pull_request_target|workflow_run)$/.test(env.GITHUB_EVENT_NAME ?? "") && trigger.kind !== "commit";
    const base = payload.pull_request?.base;
    const trusted = {
        commits: [env.GITHUB_SHA, base?.sha].flatMap((sha) => sha ?? []),
        branches: [defaultBranch, base?.ref].flatMap((branch) => branch ?? []),
    };
    const isRerun = Number(env.GITHUB_RUN_ATTEMPT) > 1;
    return { trigger, defaultBranch, runId: env.GITHUB_RUN_ID, isRerun, ...(isExposed && { trusted }) };
}

;// CONCATENATED MODULE: ./src/github/location.ts

function urlFrom(env, name, fallback) {
    const url = env[name] || fallback;
    if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
        throw new errors/* UsageError */.eb(`${name} is "${url}", which is not a URL.`, `Set it to an address such as ${fallback}.`);
    }
    return url.replace(/\/$/, "");
}
/** github.com, or the Enterprise Server that the runner's variables name. */
function locateGitHub(env) {
    const serverUrl = urlFrom(env, "GITHUB_SERVER_URL", "https://github.com");
    const isCloud = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl);
    const apiUrl = urlFrom(env, "GITHUB_API_URL", isCloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`);
    const graphqlUrl = urlFrom(env, "GITHUB_GRAPHQL_URL", `${apiUrl.replace(/\/v3$/, "")}/graphql`);
    return { serverUrl, apiUrl, graphqlUrl };
}
/** The repository that a remote's address names, if it is on this server. */
function repositoryAt(remoteUrl, serverUrl) {
    const scpLike = /^(?:[^@/]+@)?([^:/]+):(?!\/\/)\/?(.+)$/.exec(remoteUrl);
    const address = scpLike ? `ssh://${scpLike[1] ?? ""}/${scpLike[2] ?? ""}` : remoteUrl;
    if (!URL.canParse(address))
        return null;
    const { hostname, pathname } = new URL(address);
    const slug = /^\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(pathname)?.[1];
    const isOnServer = hostname.toLowerCase().replace(/^(?:www|ssh)\./, "") === new URL(serverUrl).hostname;
    return slug && isOnServer ? { slug, serverUrl } : null;
}

;// CONCATENATED MODULE: ./src/github/platform.ts



/** An event says nothing about a checkout of some other repository, but for whether it may release at all. */
function foreignRun(run) {
    const mayRelease = ["branch", "commit", "tag"].includes(run.trigger.kind);
    return {
        ...run,
        trigger: mayRelease ? NO_RUN.trigger : { kind: "hold", why: "this event does not release" },
        defaultBranch: null,
    };
}
function gitHubPlatform(env, remoteUrl) {
    const location = locateGitHub(env);
    const { serverUrl } = location;
    const ofWorkflow = env.GITHUB_REPOSITORY ? { slug: env.GITHUB_REPOSITORY, serverUrl } : null;
    const repository = (remoteUrl === undefined ? null : repositoryAt(remoteUrl, serverUrl)) ?? ofWorkflow;
    const run = env.GITHUB_EVENT_NAME ? readWorkflowRun(env) : NO_RUN;
    const isEventsOwn = !ofWorkflow || ofWorkflow.slug.toLowerCase() === repository?.slug.toLowerCase();
    return {
        serverUrl,
        repository,
        run: isEventsOwn ? run : foreignRun(run),
        connect: async (token, { slug }, log) => (await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(476), __nccwpck_require__.e(695)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5695))).connectGitHub({ ...location, token, slug, log }),
    };
}

// EXTERNAL MODULE: ./src/gitlab/platform.ts
var gitlab_platform = __nccwpck_require__(3840);
// EXTERNAL MODULE: ./src/modes/credentials.ts
var credentials = __nccwpck_require__(1634);
// EXTERNAL MODULE: ./src/modes/prepared.ts
var modes_prepared = __nccwpck_require__(2671);
;// CONCATENATED MODULE: ./src/modes/session.ts











/** Opens the checkout and, where there is a token, the host. */
async function connect(options, preferredRemote) {
    const { env, log, token, offline } = options;
    // In a container job the checkout belongs to another user, and git would refuse to read it.
    const plainGit = new Git(options.cwd, env, log).with(env.GITHUB_ACTIONS === "true" ? [["safe.directory", "*"]] : []);
    const checkout = await (0,git_checkout/* readCheckout */.b$)(plainGit, preferredRemote);
    const platform = (0,gitlab_platform/* isGitLab */.m)(env) ? (0,gitlab_platform/* gitLabPlatform */.F)(env) : gitHubPlatform(env, checkout.remote?.url);
    const { repository, run } = platform;
    const choosesSsh = env.GIT_SSH_COMMAND ?? env.GIT_SSH ?? checkout.config.get("core.sshcommand");
    const settings = [
        ...(token ? (0,git_remote/* credentialSettings */.Lp)(platform.serverUrl, token) : []),
        ...(choosesSsh ? [] : [["core.sshCommand", "ssh -o BatchMode=yes"]]),
    ];
    const git = plainGit.with(settings, checkout.root);
    const remote = checkout.remote && !offline ? new git_remote/* Remote */.V$(git, checkout, checkout.remote.name, log) : null;
    const host = token && repository && !offline ? await platform.connect(token, repository, log) : null;
    return { git, checkout, remote, host, repository, log, options, run };
}
function projectOf({ checkout, log }, files = project_files/* workTree */._) {
    return { files, folder: checkout.folder, root: checkout.root, log };
}
async function configure(connection, files) {
    const { options, checkout, repository, git } = connection;
    const project = projectOf(connection, files);
    const loaded = await loadConfig({ ...options.config, ...project, offline: options.offline });
    const { packages, manifests } = await (0,config_packages/* resolveWorkspace */.cz)(project, loaded, repository?.slug.split("/").at(-1) ?? external_node_path_default().basename(checkout.root));
    const prepared = await (0,modes_prepared/* recallPrepared */.l2)(connection);
    const asksIfClean = packages.some(({ branches }) => branches.some(({ when }) => when?.clean));
    const facts = {
        env: options.env,
        now: Date.now() / 1000,
        isClean: !asksIfClean || prepared !== undefined || (await (0,git_checkout/* isClean */.AG)(git)),
    };
    return {
        ...connection,
        ...loaded,
        packages,
        manifests,
        facts,
        prepared,
        published: undefined,
        hasUntrustedFiles: files !== project_files/* workTree */._,
    };
}
/** The planner hands back the very packages that it was given. */
function ownPackage({ packages }, { package: planned }) {
    const own = packages.find((each) => each === planned);
    if (!own)
        throw new Error(`the plan has the unknown package ${planned.name}`);
    return own;
}
/** Why labels were not read although the config wants them, if so. */
function labelsRemark({ host, packages, options }) {
    if (host || packages.every(({ labels }) => labels === false))
        return undefined;
    const cause = options.offline
        ? "this run is offline"
        : options.token
            ? "the remote is not a repository on GitHub (for Enterprise Server, set GITHUB_SERVER_URL)"
            : `there is no token (set ${(0,credentials/* tokenVariables */.fK)(options.env)[0]})`;
    return `Labels were not read, because ${cause}. Commit messages alone decide.`;
}
/** For hooks and package managers, which run the project's own scripts: without the action's inputs and the signing key. */
function environmentForUsers({ options }) {
    return Object.fromEntries(Object.entries(options.env).filter(([name]) => !/^(?:INPUT_|RELEASE_SIGNING_)/.test(name)));
}


/***/ }),

/***/ 6796:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ findTarget)
/* harmony export */ });
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3390);

function tagTarget({ checkout, packages }, refs, name) {
    const tag = refs.tags.find((each) => each.name === name);
    if (!tag)
        return { head: checkout.head, branch: null, hold: `the tag ${name} is no longer on the remote` };
    if (packages.some(({ tagFormat }) => (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .versionTags */ .OP)([tag], tagFormat).length > 0)) {
        return { head: tag.sha, branch: null, tag: name };
    }
    return {
        head: tag.sha,
        branch: null,
        hold: `the tag ${name} is not a version in the form ${packages[0]?.tagFormat ?? ""}`,
    };
}
function findTarget(session, refs) {
    const { checkout, options } = session;
    const { trigger } = session.run;
    const checkedOut = { head: checkout.head, branch: options.branch ?? checkout.branch };
    switch (trigger.kind) {
        case "branch":
            return { ...checkedOut, branch: checkedOut.branch ?? trigger.branch, fromEvent: trigger.sha === checkout.head };
        case "commit": {
            // A workflow_run event calls a pushed tag its "branch".
            const isTag = !refs.branches.has(trigger.branch) && refs.tags.some(({ name }) => name === trigger.branch);
            if (isTag)
                return tagTarget(session, refs, trigger.branch);
            return { head: trigger.sha, branch: trigger.branch, pullRequest: trigger.pullRequest, fromEvent: true };
        }
        case "tag":
            return tagTarget(session, refs, trigger.tag);
        case "queue":
            return { head: trigger.sha, branch: trigger.branch, pullRequest: trigger.pullRequest, queued: true };
        case "pull-request":
            return {
                ...checkedOut,
                hold: `pull request #${trigger.number} is still open, and without a token it cannot be previewed`,
            };
        case "hold":
            return { ...checkedOut, hold: trigger.why };
    }
}


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ previousVersion),
/* harmony export */   Hc: () => (/* binding */ stableTags),
/* harmony export */   Xn: () => (/* binding */ findBaseline),
/* harmony export */   eE: () => (/* binding */ findCandidates)
/* harmony export */ });
/* harmony import */ var _branches_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4003);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9619);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3390);



function stableTags(tags, { tagFormat }) {
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)(tags, tagFormat).filter(_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ);
}
function findCandidates(survey, settings, existingTag) {
    const policy = (0,_branches_js__WEBPACK_IMPORTED_MODULE_0__/* .policyOf */ .US)(survey, settings);
    const tags = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)(survey.tags, settings.tagFormat);
    const existing = existingTag === undefined ? undefined : tags.find(({ name }) => name === existingTag);
    const channel = existing ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .counterOf */ .Yy)(existing)?.channel : policy.prerelease;
    // A prerelease that has no counter, such as 2.0.0-rc1, follows any other.
    const followsAny = existing !== undefined && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(existing) && !channel;
    const lower = existing ? tags.filter((tag) => tag.semver.compare(existing.semver) < 0) : tags;
    const previous = lower.filter((tag) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(tag) ||
        followsAny ||
        (channel && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .counterOf */ .Yy)(tag)?.channel === channel && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(tag.version, policy.range)));
    return { policy, tags, existing, previous, stable: previous.filter(_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ) };
}
function findBaseline(survey, settings, existingTag) {
    const { head, graph, rewrites } = survey;
    const { policy, tags, existing, ...candidates } = findCandidates(survey, settings, existingTag);
    const reachable = (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .im)(graph, [head]);
    const contained = candidates.stable.find(({ sha }) => reachable.has(sha));
    const stable = candidates.stable.find((tag) => tag === contained || rewrites?.has(tag.name));
    const previous = candidates.previous.find((tag) => tag === stable || reachable.has(tag.sha));
    const rewrite = stable && rewrites?.get(stable.name);
    const line = settings.firstParent ? (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .firstParentsOf */ .BN)(graph, head) : reachable;
    const since = (tag) => {
        const released = (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .im)(graph, tag ? [tag.sha] : []);
        return (sha) => !released.has(sha) && line.has(sha) && !rewrite?.released.has(sha);
    };
    const isUnstable = since(contained);
    // A version that has a tag is the tags' business: it may be a newer commit's, or another branch's.
    const versions = existing ? [] : (survey.published?.get(settings.name) ?? []);
    const held = new Set(versions.length > 0 ? tags.map(({ version }) => version) : []);
    const untagged = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)(versions.filter((name) => !held.has(name)).map((name) => ({ name, sha: "", object: "" })), _versions_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSION_PLACEHOLDER */ .TV);
    const floor = untagged.find((each) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(each) && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(each.version, policy.range) && (!stable || each.semver.compare(stable.semver) > 0))?.version;
    return {
        policy,
        tags,
        existing,
        reachable,
        stable,
        previous,
        rewrite,
        untagged,
        floor,
        isUnstable,
        isRecent: previous === stable ? isUnstable : since(previous),
    };
}
/** The higher of the previous tag's version and the registry's. */
function previousVersion({ previous, floor }) {
    return floor && (!previous || previous.semver.compare(floor) < 0) ? floor : previous?.version;
}


/***/ }),

/***/ 4003:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ toIdentifier),
/* harmony export */   Nr: () => (/* binding */ rulesMatching),
/* harmony export */   US: () => (/* binding */ policyOf),
/* harmony export */   v_: () => (/* binding */ DEFAULT_BRANCH_RULES)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1901);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);



const MAINTENANCE = /^\d+(?:\.(?:\d+|x))?\.x$/;
const DEFAULT_BRANCH_RULES = [
    { matches: null },
    { matches: (branch) => /^(?:alpha|beta|rc|next)$/.test(branch), prerelease: true },
    { matches: (branch) => MAINTENANCE.test(branch) },
];
/** Any text as one identifier of a version. */
function toIdentifier(text) {
    const plain = text
        .replace(/[^0-9A-Za-z-]+/g, "-")
        .slice(0, 60)
        .replace(/^-+|-+$/g, "");
    return plain.replace(/^0+(?=\d+$)/, "") || "x";
}
function isDefault(branch, defaultBranch) {
    return defaultBranch === null ? branch === "main" || branch === "master" : branch === defaultBranch;
}
function rulesMatching(rules, branch, defaultBranch) {
    return rules.filter(({ matches }) => (matches ? matches(branch) : isDefault(branch, defaultBranch)));
}
function unmetCondition({ when = {} }, facts) {
    if (when.clean && facts?.isClean === false)
        return "the work tree has changes";
    for (const condition of when.env ?? []) {
        const [name = "", ...wanted] = condition.split("=");
        const value = facts?.env[name];
        if (wanted.length > 0 && value !== wanted.join("="))
            return `${name} is not "${wanted.join("=")}"`;
        if (wanted.length === 0 && (!value || value === "false" || value === "0"))
            return `${name} is not set`;
    }
    return undefined;
}
/** `{{branch}}` may be followed by `/pattern/replacement/`, to use only a part of the name. */
function fill(template, { head, facts }, branch, clean) {
    const variables = [...template.matchAll(/\{\{ *env\.(\w+) *\}\}/g)].map(([, name = ""]) => {
        const value = facts?.env[name];
        if (value)
            return [`env.${name}`, clean(value)];
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`The branches entry for ${branch} uses ${name}, which is not set.`, `Set it, or give the entry "when: {env: ${name}}".`);
    });
    const timestamp = new Date((facts?.now ?? 0) * 1000).toISOString().replace(/\D/g, "").slice(0, 14);
    const edited = template.replace(/\{\{branch\/((?:\\.|[^/\\])+)\/([^/]*)\/(g?)\}\}/g, (_whole, pattern, replacement, flags) => clean(branch.replace(new RegExp(pattern, flags), replacement)));
    // The g keeps a hash such as 0123456 from being read as a number.
    return (0,_support_template_js__WEBPACK_IMPORTED_MODULE_1__/* .fillTemplate */ .o)(edited, {
        ...Object.fromEntries(variables),
        branch: clean(branch),
        sha: `g${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(head)}`,
        timestamp,
    });
}
function rangeFor({ range }, branch) {
    if (typeof range === "string")
        return range;
    if (!(range ?? MAINTENANCE.test(branch)))
        return null;
    const [, major, minor] = /(\d+)(?:\.(\d+))?\D*$/.exec(branch) ?? [];
    if (major === undefined) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`The branch ${branch} is to take its range from its name, which has no number.`, "Give its branches entry a range such as 1.x.");
    }
    return minor === undefined ? `${Number(major)}.x` : `${Number(major)}.${Number(minor)}.x`;
}
function untagged(why) {
    return {
        prerelease: null,
        range: null,
        channel: null,
        identifiers: [],
        publishes: false,
        isSideChannel: false,
        untagged: why,
    };
}
/** The first rule that matches the branch, and whose conditions hold, decides. */
function policyOf(where, { branches }) {
    const { branch, defaultBranch, facts } = where;
    if (branch === null)
        return untagged("the checkout is on no branch (check one out, or name it with --branch)");
    const matching = rulesMatching(branches, branch, defaultBranch);
    const rule = matching.find((each) => unmetCondition(each, facts) === undefined);
    if (!rule) {
        const unmet = matching[0] && unmetCondition(matching[0], facts);
        return untagged(unmet ? `${branch} releases only on a condition, and ${unmet}` : `${branch} is not a release branch`);
    }
    const identifiersOf = (template) => fill(template, where, branch, toIdentifier).split(".").map(toIdentifier);
    // A name that is a number could not be told from the counter after it.
    const names = rule.prerelease ? identifiersOf(rule.prerelease === true ? "{{branch}}" : rule.prerelease) : [];
    const prerelease = names.map((name) => name.replace(/^\d+$/, "n$&")).join(".") || null;
    const range = rangeFor(rule, branch);
    const channel = rule.channel
        ? fill(rule.channel, where, branch, (text) => text)
        : rule.channel === false
            ? null
            : prerelease;
    return {
        prerelease,
        range,
        channel,
        identifiers: (rule.identifiers ?? []).flatMap(identifiersOf),
        publishes: rule.publish !== false,
        isSideChannel: !prerelease && !range && channel !== null && channel !== "latest" && !isDefault(branch, defaultBranch),
        untagged: rule.tag === false ? `the branches entry for ${branch} says not to tag` : undefined,
    };
}


/***/ }),

/***/ 2427:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   kW: () => (/* binding */ isHigher),
/* harmony export */   ou: () => (/* binding */ BUMPS),
/* harmony export */   yX: () => (/* binding */ strongest)
/* harmony export */ });
const BUMPS = ["none", "patch", "minor", "major"];
function isHigher(bump, than) {
    return BUMPS.indexOf(bump) > BUMPS.indexOf(than);
}
/** The first of the items with the highest bump. */
function strongest(items) {
    return items.reduce((best, item) => (item && (!best || isHigher(item.bump, best.bump)) ? item : best), undefined);
}


/***/ }),

/***/ 6127:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ releasedAlongside),
/* harmony export */   Vm: () => (/* binding */ inDependencyOrder),
/* harmony export */   qg: () => (/* binding */ spreadReleases)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8658);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2427);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(69);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3390);




function inducedChange(induced, title, bump, why) {
    const blank = {
        commits: [],
        pullRequest: null,
        issues: [],
        closes: [],
        label: undefined,
        scope: null,
        details: [],
        titleType: null,
        types: [],
    };
    return { ...blank, induced, title, description: title, bump, why, stated: true, breaking: false, breakingNotes: [] };
}
const movedTo = (name, version, bump) => inducedChange("dependency", `Update ${name} to ${version}`, bump, `it depends on ${name}, which gets ${version}`);
/** Each package after those that it depends on. A cycle is entered at the package that comes first. */
function inDependencyOrder(packages) {
    const byName = new Map(packages.map((each) => [each.name, each]));
    const seen = new Set();
    const order = [];
    const visit = (each) => {
        if (!each || seen.has(each))
            return;
        seen.add(each);
        for (const { name } of each.dependencies?.requirements ?? [])
            visit(byName.get(name));
        order.push(each);
    };
    packages.forEach(visit);
    return order;
}
/** One change for each dependency that is released too. Only one whose range has to move asks for a bump. */
function dependencyChanges({ dependencies }, decisions, mustGraduate) {
    if (!dependencies)
        return [];
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(dependencies.requirements, ({ name }) => name)].flatMap(([name, requirements]) => {
        const theirs = decisions.get(name);
        if (theirs?.release !== "new")
            return [];
        const moves = mustGraduate ||
            requirements.some((each) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .moveRange */ .p6)(each, theirs.previousVersion, theirs.version, dependencies).moves);
        return movedTo(name, theirs.version, !moves ? "none" : dependencies.bump === "inherit" ? theirs.bump : dependencies.bump);
    });
}
/** The dependencies that were tagged together with a release that exists, so that its notes can be written again. */
function releasedAlongside({ dependencies }, packages, tags, sha) {
    const names = [...new Set(dependencies?.requirements.map(({ name }) => name))];
    return names.flatMap((name) => {
        const format = packages.find((each) => each.name === name)?.tagFormat;
        const tag = format && (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionTags */ .OP)(tags, format).find((each) => each.sha === sha);
        return tag ? movedTo(name, tag.version, "none") : [];
    });
}
function planGroup(members, decisions, induced, replan) {
    const due = members.flatMap(({ name }) => decisions.get(name) ?? []).filter(({ release }) => release === "new");
    const leader = (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .strongest */ .yX)(due);
    if (!leader || members.length < 2)
        return;
    // A newcomer's initialVersion must not set the version of a group that has released before.
    const hasReleased = members.some(({ name }) => decisions.get(name)?.previousVersion !== null);
    const asked = (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .strongest */ .yX)(due.map((each) => ({
        bump: each.previousVersion === null ? ((0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .strongest */ .yX)(each.changes)?.bump ?? "patch") : each.bump,
    })))?.bump ?? "patch";
    const shared = inducedChange("group", "Keep the group's version", asked, `it shares its version with ${leader.package.name}`);
    const changesOf = ({ name }) => [
        ...(induced.get(name) ?? []),
        ...(name === leader.package.name ? [] : [shared]),
    ];
    const versions = members
        .map((each) => replan(each, changesOf(each)))
        .filter((each) => each.release === "new" && (!hasReleased || each.previousVersion !== null));
    const version = versions
        .map((each) => each.version)
        .sort(_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .at(-1) ?? leader.version;
    for (const each of members)
        decisions.set(each.name, replan(each, changesOf(each), version));
}
/** Releases dependents and groups along with what changed, until nothing moves any more. Bumps only ever rise, so it ends. */
function spreadReleases(packages, own, replan, mustGraduate) {
    const decisions = new Map(own.map((decision) => [decision.package.name, decision]));
    const groups = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ group, name }) => (group === undefined ? `package ${name}` : `group ${group}`));
    const induced = new Map();
    const stateOf = ({ name }) => {
        const decision = decisions.get(name);
        return decision ? `${decision.release} ${decision.version} ${decision.bump}` : "";
    };
    const state = () => packages.map(stateOf).join();
    const plannedFor = new Map();
    for (let before = ""; before !== state();) {
        before = state();
        for (const members of groups.values()) {
            // A cycle takes many rounds, in each of which few packages' dependencies have moved.
            const inputs = members
                .flatMap((each) => [...(members.length > 1 ? [each] : []), ...(each.dependencies?.requirements ?? [])])
                .map(stateOf)
                .join();
            if (plannedFor.get(members) === inputs)
                continue;
            plannedFor.set(members, inputs);
            for (const [each, changes] of members.map((member) => [member, dependencyChanges(member, decisions, mustGraduate(member))])) {
                const earlier = (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .strongest */ .yX)(induced.get(each.name) ?? [])?.bump ?? "none";
                if (changes[0] && (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .isHigher */ .kW)(earlier, (0,_bump_js__WEBPACK_IMPORTED_MODULE_3__/* .strongest */ .yX)(changes)?.bump ?? "none"))
                    changes[0].bump = earlier;
                induced.set(each.name, changes);
                if (changes.length > 0 || members.length > 1)
                    decisions.set(each.name, replan(each, changes));
            }
            planGroup(members, decisions, induced, replan);
        }
    }
    return [...decisions.values()];
}


/***/ }),

/***/ 4167:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ issueNumbersOf),
/* harmony export */   u: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9886);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2427);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5651);
/* harmony import */ var _footers_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5915);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3848);
/* harmony import */ var _parse_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8726);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1240);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7469);









const MAX_TITLE = 300;
/** The issue numbers that a change's messages and description name. */
function issueNumbersOf(entries, repository) {
    const pullRequest = entries[0]?.pullRequest;
    const ownTexts = pullRequest ? [pullRequest.title, pullRequest.body] : [];
    const all = [
        ...entries.map(({ message }) => message.references),
        ...ownTexts.map((text) => (0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .findReferences */ .yU)((0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)(text), repository)),
    ];
    const others = (numbers) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(numbers).filter((number) => number !== pullRequest?.number || pullRequest.isMergeRequest);
    const closes = others(all.flatMap((references) => references.closes));
    const mentions = others(all.flatMap((references) => references.mentions));
    return {
        closes: closes.slice(0, _references_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REFERENCES */ .Ub),
        mentions: mentions.slice(0, _references_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REFERENCES */ .Ub),
        overflows: Math.max(closes.length, mentions.length) > _references_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REFERENCES */ .Ub,
    };
}
/** The messages that speak for a change: its commits', and its title if none of those fits. */
function voicesOf(entries, { grammar }, history) {
    const commits = entries
        .filter((entry) => !(0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .isBareMerge */ .hr)(entry))
        .map(({ commit, message }) => ({ name: (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(commit), message }));
    const pullRequest = entries[0]?.pullRequest;
    if (!pullRequest || commits.some(({ message }) => message.type !== null || message.parts.length > 0))
        return commits;
    const message = (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(pullRequest.title, history.repository, grammar);
    return [...commits, { name: `the title of ${(0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOfPullRequest */ .TD)(pullRequest)}`, message }];
}
function titleOf(entries, pullRequest) {
    const [{ message }] = entries;
    if (!pullRequest)
        return message.header || "(no message)";
    const ownNumber = ` (#${pullRequest.number})`;
    // Whoever squashed had the last word on the wording, unless a lone "wip" commit lent its own subject.
    const isSquash = entries.length === 1 && (0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .pullRequestNamedIn */ .RX)(message.header) === pullRequest.number;
    return isSquash && message.type !== null
        ? (0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutPullRequestNumber */ .Qb)(message.header)
        : pullRequest.title.replace(ownNumber, "");
}
/** A title that is the commit's own header has been read already, unless the grammar looks beyond headers. */
function headingOf(title, [first], { grammar }) {
    const isRead = first?.message.header === title && !grammar.readsBodies && grammar.rules.length === 0;
    return isRead ? first.message : (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(title, null, grammar);
}
function issueVerdict(issues, settings, adjective = "") {
    const names = settings.labels;
    if (!names)
        return undefined;
    return (0,_bump_js__WEBPACK_IMPORTED_MODULE_6__/* .strongest */ .yX)(issues.map(({ number, labels, elsewhere }) => {
        // Another repository's labels are about that repository's versions.
        const found = elsewhere ? undefined : (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .decidingLabel */ .Y)(labels, names);
        return found && { bump: found.bump, why: `${adjective}issue #${number} is labelled ${found.label}` };
    }));
}
function pullRequestVerdict(pullRequest, settings) {
    if (!pullRequest || !settings.labels)
        return undefined;
    const labels = pullRequest.labels.filter((label) => !(0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .describesDependency */ .w)(label, pullRequest.author));
    const found = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .decidingLabel */ .Y)(labels, settings.labels);
    return found && { ...found, why: `${(0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOfPullRequest */ .TD)(pullRequest)} is labelled ${found.label}` };
}
function ignoredLabels(pullRequest, settings) {
    if (!pullRequest || !settings.labels)
        return [];
    const names = settings.labels;
    const ofBot = pullRequest.labels
        .filter((label) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .describesDependency */ .w)(label, pullRequest.author))
        .map((label) => ({ title: `label ${label} on ${(0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceTo */ .Po)(pullRequest)}`, why: "it describes the dependency" }));
    const ofOthers = pullRequest.closes.flatMap(({ number, labels, elsewhere }) => {
        const found = elsewhere && (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .decidingLabel */ .Y)(labels, names);
        return found ? { title: `label ${found.label} on ${elsewhere}#${number}`, why: "it is in another repository" } : [];
    });
    return [...ofBot, ...ofOthers].map((item) => ({ ...item, commits: [] }));
}
function belowOne(verdict, { staysBelowOne }) {
    return staysBelowOne && verdict?.bump === "major"
        ? { bump: "minor", why: `${verdict.why} and zeroMajor is stay` }
        : verdict;
}
/** Where the rules give less than the words on a change suggest. */
function doubtsAbout({ title, bump, why, breaking, label, pullRequest }, { grammar, staysBelowOne }) {
    const verdict = `but ${why}: it counts as ${bump}.`;
    if (breaking)
        return bump === "major" || (staysBelowOne && bump === "minor")
            ? []
            : [`"${title}" is a breaking change, ${verdict}`];
    if (label !== undefined || bump === "major")
        return [];
    if (pullRequest && (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(pullRequest.title, null, grammar).breaking)
        return [`"${pullRequest.title}" is titled as breaking, ${verdict}`];
    const [, original] = /^(?:Reapply|Revert "Revert) "(.*)"/.exec(title) ?? [];
    const relanded = original && (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseMessage */ .v)(original, null, grammar).says;
    return relanded && (0,_bump_js__WEBPACK_IMPORTED_MODULE_6__/* .isHigher */ .kW)(relanded.bump, bump)
        ? [`${title} brings back a ${relanded.bump} change, ${verdict}`]
        : [];
}
/** Decides one change's bump, from the first source that says anything. */
function describeChange(entries, settings, history) {
    const pullRequest = entries[0]?.pullRequest ?? null;
    const numbers = issueNumbersOf(entries, history.repository);
    const known = (list) => list.flatMap((number) => history.issues?.get(number) ?? []);
    const closedBy = (list) => history.issues ? known(list) : list.map((number) => ({ number, labels: [] }));
    const linked = pullRequest?.closes ?? [];
    const isLinked = (number) => linked.some((issue) => issue.number === number && !issue.elsewhere);
    const closed = [...linked, ...closedBy(numbers.closes.filter((number) => !isLinked(number)))];
    const voices = voicesOf(entries, settings, history);
    const spoken = voices.map(({ name, message: { says } }) => says && { bump: says.bump, why: `${name} ${says.because}` });
    const fromMessages = settings.commits ? belowOne((0,_bump_js__WEBPACK_IMPORTED_MODULE_6__/* .strongest */ .yX)(spoken), settings) : undefined;
    const fromLabel = pullRequestVerdict(pullRequest, settings);
    const direct = fromLabel ?? (0,_bump_js__WEBPACK_IMPORTED_MODULE_6__/* .strongest */ .yX)([issueVerdict(closed, settings), fromMessages]);
    const mentioned = direct ? [] : known(numbers.mentions.filter((n) => !isLinked(n) && !numbers.closes.includes(n)));
    const stated = direct ?? issueVerdict(mentioned, settings, "mentioned ");
    const { bump, why } = stated ?? {
        bump: settings.defaultBump,
        why: `no label or message says what it releases, and defaultBump is ${settings.defaultBump}`,
    };
    const title = (0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(titleOf(entries, pullRequest), MAX_TITLE);
    const heading = headingOf(title, entries, settings);
    const messages = voices.map(({ message }) => message);
    const parts = messages.flatMap((message) => message.parts);
    const breaking = settings.commits && messages.some((message) => message.breaking);
    const issues = [...closed, ...mentioned];
    const explained = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(messages.flatMap(({ breakingNotes }) => breakingNotes));
    const described = bump === "major" && pullRequest ? (0,_footers_js__WEBPACK_IMPORTED_MODULE_8__/* .findBreakingNotes */ ._)((0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)(pullRequest.body)).filter(Boolean) : [];
    const details = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(parts.filter(({ says }) => says?.bump !== "none").map(({ subject }) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(subject, MAX_TITLE)));
    const change = {
        title,
        commits: entries.map(({ commit }) => commit.sha),
        pullRequest,
        issues: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)(issues),
        closes: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)(closed.filter(({ elsewhere }) => !elsewhere).map(({ number }) => number)),
        bump,
        why,
        stated: stated !== undefined,
        label: fromLabel?.label,
        description: heading.subject,
        scope: heading.scope,
        titleType: heading.type,
        types: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...messages, ...parts].map(({ type }) => type))),
        details: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)(details.filter((subject) => subject !== heading.subject)),
        breaking,
        breakingNotes: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compact */ .oE)(breaking && explained.length > 0 ? explained : described),
    };
    const overflow = numbers.overflows
        ? [`"${title}" names more than ${_references_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_REFERENCES */ .Ub} issues; the rest were not looked up.`]
        : [];
    const warnings = [...(settings.commits ? doubtsAbout(change, settings) : []), ...overflow];
    return { change, ignored: ignoredLabels(pullRequest, settings), warnings };
}


/***/ }),

/***/ 5651:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   fQ: () => (/* binding */ groupIntoChanges),
/* harmony export */   hr: () => (/* binding */ isBareMerge)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);
/* harmony import */ var _parse_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8726);



const parsed = new WeakMap();
/** Each package, merge method and past release reads the same commits, so a message is parsed once. */
function messageOf(commit, { repository }, grammar) {
    const known = parsed.get(grammar) ?? new WeakMap();
    const details = { hash: commit.sha, author: commit.author, committer: { email: commit.committerEmail } };
    const message = known.get(commit) ?? (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMessage */ .v)(commit.message, repository, grammar, details);
    parsed.set(grammar, known.set(commit, message));
    return message;
}
function entriesOf(history, range, grammar) {
    return range.map((sha) => {
        const commit = history.commits.get(sha);
        if (!commit)
            throw new Error(`commit ${sha} is in the range but was not read`);
        const message = messageOf(commit, history, grammar);
        return { commit, message, pullRequest: history.pullRequests.get(sha) ?? null };
    });
}
/** A merge commit whose message says nothing: all that it brings is in other commits. */
function isBareMerge({ commit, message }) {
    return commit.parents.length > 1 && !message.says;
}
/** One group for each pull request, and one for each commit that has none. */
function groupIntoChanges(entries) {
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ commit, pullRequest }) => pullRequest?.number ?? commit.sha).values()];
}
function nameOf({ name, sha }) {
    return name ?? `commit ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(sha)}`;
}


/***/ }),

/***/ 4777:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isBehind),
/* harmony export */   Z: () => (/* binding */ floatingTagsOf)
/* harmony export */ });
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3390);

/** The floating tags, such as v1 and v1.3, whose series the version belongs to. */
function floatingTagsOf(version, levels, tagFormat, tags) {
    if (levels.length === 0)
        return [];
    const { major, minor } = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(version);
    const stable = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .versionTags */ .OP)(tags, tagFormat).filter(_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .isStable */ .MQ);
    return [...new Set(levels)].map((level) => {
        const name = (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .formatTag */ ._3)(tagFormat, level === "major" ? `${major}` : `${major}.${minor}`);
        const series = stable.filter(({ semver }) => semver.major === major && (level === "major" || semver.minor === minor));
        return { name, current: tags.find((tag) => tag.name === name), series };
    });
}
/** Whether the floating tag is behind the release. It never moves backwards, and a prerelease is in no series. */
function isBehind({ current, series }, releaseTag) {
    const position = series.findIndex(({ name }) => name === releaseTag);
    if (position < 0 || current?.sha === series[position]?.sha)
        return false;
    const standsAt = series.findIndex(({ sha }) => sha === current?.sha);
    return standsAt < 0 ? position === 0 : position < standsAt;
}


/***/ }),

/***/ 5915:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ findBreakingNotes),
/* harmony export */   x: () => (/* binding */ findReleaseAs)
/* harmony export */ });
const BREAKING_WITH_COLON = /^(?:\* )?BREAKING(?: CHANGES?|-CHANGE):/i;
const BREAKING_ALONE = /^(?:\* )?BREAKING(?: CHANGES?|-CHANGE)[ \t]*$/;
const DENIAL = /^(?:[-*] )?(?:none|no|n\/a)\.?$/i;
const RELEASE_AS = /^Release-As:/i;
/** Lines that begin something else: a trailer, an issue reference, or the next commit in a squash. */
const ENDS_EXPLANATION = [
    /^(?:[a-z]{1,30}(?:-[a-z]{1,30}){0,3}-(?:by|id|as|to|on|url|link|revid)|refs?|see-also):\s/i,
    /^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? +(?:\S{0,200}#\d|https?:)/i,
    /^\* \w{1,30}(?:\([^()]{0,200}\))?!?: /,
    /^(?:-{5,}$|\(cherry picked from commit )/,
];
function breakingFooterAt({ text, prose }) {
    const keyword = BREAKING_WITH_COLON.exec(prose)?.[0] ?? BREAKING_ALONE.exec(prose)?.[0];
    return keyword !== undefined && text.startsWith(keyword) ? prose.slice(keyword.length) : undefined;
}
/** "BREAKING CHANGE: none" is how templates get filled in. A blank line or another field ends it. */
function deniesBreaking(explanation) {
    return DENIAL.test(explanation.split(/\n[ \t]*\n|\n[\w -]{1,40}: /, 1)[0]?.trim() ?? "");
}
/** The explanation of each breaking footer; it is empty where the footer gives none. */
function findBreakingNotes(lines) {
    const notes = [];
    let open;
    // In a squash's message, a bullet after a blank line is the next commit.
    const isSquash = lines
        .slice(1)
        .find(({ text }) => text !== "")
        ?.text.startsWith("* ") === true;
    for (const [index, line] of lines.entries()) {
        if (isSquash && line.prose.startsWith("* ") && lines[index - 1]?.text === "")
            open = undefined;
        const start = breakingFooterAt(line);
        if (start !== undefined)
            notes.push((open = [start]));
        else if (ENDS_EXPLANATION.some((pattern) => pattern.test(line.prose)))
            open = undefined;
        else
            open?.push(line.fenced || line.text.startsWith(">") ? line.text : line.prose);
    }
    return notes.map((note) => note.join("\n").trim()).filter((note) => !deniesBreaking(note));
}
/** The values of the `Release-As` footers, as written. */
function findReleaseAs(lines) {
    return lines.filter(({ prose }) => RELEASE_AS.test(prose)).map(({ prose }) => prose.replace(RELEASE_AS, "").trim());
}


/***/ }),

/***/ 5339:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  XI: () => (/* binding */ CONVENTIONAL),
  gw: () => (/* binding */ CONVENTIONAL_OPTIONS),
  ck: () => (/* binding */ DEFAULT_RULES),
  sn: () => (/* binding */ HOUSEKEEPING_TYPES),
  EE: () => (/* binding */ KNOWN_TYPES),
  aY: () => (/* binding */ decidingRule),
  B4: () => (/* binding */ fieldRule),
  Ko: () => (/* binding */ makeConvention)
});

;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function regex_escape(string) {
    return string.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
function joinOr(parts) {
    return parts
        .map(val => (typeof val === 'string' ? regex_escape(val.trim()) : val.source))
        .filter(Boolean)
        .join('|');
}
function getNotesRegex(noteKeywords, notesPattern) {
    if (!noteKeywords) {
        return nomatchRegex;
    }
    const noteKeywordsSelection = joinOr(noteKeywords);
    if (!notesPattern) {
        return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, 'i');
    }
    return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
    if (!issuePrefixes) {
        return nomatchRegex;
    }
    // Sticky, so a search starts where the last reference ended and `.*?` takes the text
    // up to the next one: a line is scanned once, not again from every position.
    const flags = issuePrefixesCaseSensitive ? 'gy' : 'giy';
    const repositoryChar = '[\\w-\\.\\/]';
    // A reference starts a word, and its repository is the whole word before the prefix,
    // so `gh-` is not a prefix inside of `tough-cookie` or `high-5`.
    // An issue has a digit, so `#general` is not a reference.
    return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = '') {
    if (!referenceActions) {
        // matches everything
        return /()(.+)/gi;
    }
    const joinedKeywords = joinOr(referenceActions);
    // Keywords are whole words: `prefix #1` has no `fix` action,
    // and `fixups` does not end the references of the previous keyword.
    const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
    return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, 'gi');
}
function getFooterTokenRegex(issuePrefixes) {
    const issuePrefixSeparator = issuePrefixes
        ? `|\\s+(?:${joinOr(issuePrefixes)})`
        : '';
    // Footers follow the git trailer convention: the token starts at the
    // beginning of the line, indented `key: value` lines are not footers.
    return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, 'i');
}
/**
 * Make the regexes used to parse a commit.
 * @param options
 * @returns Regexes.
 */
function getParserRegexes(options = {}) {
    const notes = getNotesRegex(options.noteKeywords, options.notesPattern);
    const referenceParts = getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive);
    const references = getReferencesRegex(options.referenceActions);
    // In a footer the keyword is a token, which may be followed by a colon: `Closes: #1`
    const footerReferences = getReferencesRegex(options.referenceActions, ':?');
    const footerToken = getFooterTokenRegex(options.issuePrefixes);
    return {
        notes,
        referenceParts,
        references,
        footerReferences,
        footerToken,
        mentions: /@([\w-]+)/g,
        url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
    };
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoicmVnZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvcmVnZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBS0EsTUFBTSxZQUFZLEdBQUcsUUFBUSxDQUFBO0FBRTdCLFNBQVMsTUFBTSxDQUFDLE1BQWM7SUFDNUIsT0FBTyxNQUFNLENBQUMsT0FBTyxDQUFDLHFCQUFxQixFQUFFLE1BQU0sQ0FBQyxDQUFBO0FBQ3RELENBQUM7QUFFRCxTQUFTLE1BQU0sQ0FBQyxLQUEwQjtJQUN4QyxPQUFPLEtBQUs7U0FDVCxHQUFHLENBQUMsR0FBRyxDQUFDLEVBQUUsQ0FBQyxDQUFDLE9BQU8sR0FBRyxLQUFLLFFBQVEsQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLEdBQUcsQ0FBQyxJQUFJLEVBQUUsQ0FBQyxDQUFDLENBQUMsQ0FBQyxHQUFHLENBQUMsTUFBTSxDQUFDLENBQUM7U0FDdkUsTUFBTSxDQUFDLE9BQU8sQ0FBQztTQUNmLElBQUksQ0FBQyxHQUFHLENBQUMsQ0FBQTtBQUNkLENBQUM7QUFFRCxTQUFTLGFBQWEsQ0FDcEIsWUFBNkMsRUFDN0MsWUFBb0Q7SUFFcEQsSUFBSSxDQUFDLFlBQVksRUFBRSxDQUFDO1FBQ2xCLE9BQU8sWUFBWSxDQUFBO0lBQ3JCLENBQUM7SUFFRCxNQUFNLHFCQUFxQixHQUFHLE1BQU0sQ0FBQyxZQUFZLENBQUMsQ0FBQTtJQUVsRCxJQUFJLENBQUMsWUFBWSxFQUFFLENBQUM7UUFDbEIsT0FBTyxJQUFJLE1BQU0sQ0FBQyxpQkFBaUIscUJBQXFCLFlBQVksRUFBRSxHQUFHLENBQUMsQ0FBQTtJQUM1RSxDQUFDO0lBRUQsT0FBTyxZQUFZLENBQUMscUJBQXFCLENBQUMsQ0FBQTtBQUM1QyxDQUFDO0FBRUQsU0FBUyxzQkFBc0IsQ0FDN0IsYUFBOEMsRUFDOUMsMEJBQStDO0lBRS9DLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztRQUNuQixPQUFPLFlBQVksQ0FBQTtJQUNyQixDQUFDO0lBRUQscUZBQXFGO0lBQ3JGLDZFQUE2RTtJQUM3RSxNQUFNLEtBQUssR0FBRywwQkFBMEIsQ0FBQyxDQUFDLENBQUMsSUFBSSxDQUFDLENBQUMsQ0FBQyxLQUFLLENBQUE7SUFDdkQsTUFBTSxjQUFjLEdBQUcsY0FBYyxDQUFBO0lBRXJDLHFGQUFxRjtJQUNyRixpRUFBaUU7SUFDakUsMERBQTBEO0lBQzFELE9BQU8sSUFBSSxNQUFNLENBQUMsVUFBVSxjQUFjLFFBQVEsY0FBYyxRQUFRLGNBQWMsT0FBTyxNQUFNLENBQUMsYUFBYSxDQUFDLDZDQUE2QyxFQUFFLEtBQUssQ0FBQyxDQUFBO0FBQ3pLLENBQUM7QUFFRCxTQUFTLGtCQUFrQixDQUN6QixnQkFBaUQsRUFDakQsU0FBUyxHQUFHLEVBQUU7SUFFZCxJQUFJLENBQUMsZ0JBQWdCLEVBQUUsQ0FBQztRQUN0QixxQkFBcUI7UUFDckIsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVELE1BQU0sY0FBYyxHQUFHLE1BQU0sQ0FBQyxnQkFBZ0IsQ0FBQyxDQUFBO0lBQy9DLDZEQUE2RDtJQUM3RCxvRUFBb0U7SUFDcEUsTUFBTSxXQUFXLEdBQUcsY0FBYyxjQUFjLFVBQVUsQ0FBQTtJQUUxRCxPQUFPLElBQUksTUFBTSxDQUFDLFlBQVksY0FBYyxJQUFJLFNBQVMsbUJBQW1CLFdBQVcsS0FBSyxFQUFFLElBQUksQ0FBQyxDQUFBO0FBQ3JHLENBQUM7QUFFRCxTQUFTLG1CQUFtQixDQUMxQixhQUE4QztJQUU5QyxNQUFNLG9CQUFvQixHQUFHLGFBQWE7UUFDeEMsQ0FBQyxDQUFDLFdBQVcsTUFBTSxDQUFDLGFBQWEsQ0FBQyxHQUFHO1FBQ3JDLENBQUMsQ0FBQyxFQUFFLENBQUE7SUFFTixxRUFBcUU7SUFDckUsc0VBQXNFO0lBQ3RFLE9BQU8sSUFBSSxNQUFNLENBQUMsdUNBQXVDLG9CQUFvQixLQUFLLEVBQUUsR0FBRyxDQUFDLENBQUE7QUFDMUYsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQzlCLE9BQU8sR0FBK0gsRUFBRTtJQUV4SSxNQUFNLEtBQUssR0FBRyxhQUFhLENBQUMsT0FBTyxDQUFDLFlBQVksRUFBRSxPQUFPLENBQUMsWUFBWSxDQUFDLENBQUE7SUFDdkUsTUFBTSxjQUFjLEdBQUcsc0JBQXNCLENBQUMsT0FBTyxDQUFDLGFBQWEsRUFBRSxPQUFPLENBQUMsMEJBQTBCLENBQUMsQ0FBQTtJQUN4RyxNQUFNLFVBQVUsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLENBQUMsQ0FBQTtJQUMvRCxxRkFBcUY7SUFDckYsTUFBTSxnQkFBZ0IsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsZ0JBQWdCLEVBQUUsSUFBSSxDQUFDLENBQUE7SUFDM0UsTUFBTSxXQUFXLEdBQUcsbUJBQW1CLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO0lBRTlELE9BQU87UUFDTCxLQUFLO1FBQ0wsY0FBYztRQUNkLFVBQVU7UUFDVixnQkFBZ0I7UUFDaEIsV0FBVztRQUNYLFFBQVEsRUFBRSxZQUFZO1FBQ3RCLEdBQUcsRUFBRSwyREFBMkQ7S0FDakUsQ0FBQTtBQUNILENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = '------------------------ >8 ------------------------';
/**
 * Remove leading and trailing newlines.
 * @param input
 * @returns String without leading and trailing newlines.
 */
function trimNewLines(input) {
    // To escape ReDos we should escape String#replace with regex.
    const matches = input.match(/[^\r\n]/);
    if (typeof matches?.index !== 'number') {
        return '';
    }
    const firstIndex = matches.index;
    let lastIndex = input.length - 1;
    while (input[lastIndex] === '\r' || input[lastIndex] === '\n') {
        lastIndex--;
    }
    return input.substring(firstIndex, lastIndex + 1);
}
/**
 * Append a newline to a string.
 * @param src
 * @param line
 * @returns String with appended newline.
 */
function appendLine(src, line) {
    return src ? `${src}\n${line || ''}` : line || '';
}
/**
 * Creates a function that filters out comments lines.
 * @param char
 * @returns Comment filter function.
 */
function getCommentFilter(char) {
    return char
        ? (line) => !line.startsWith(char)
        : () => true;
}
/**
 * Select lines before the scissor.
 * @param lines
 * @param commentChar
 * @returns Lines before the scissor.
 */
function truncateToScissor(lines, commentChar) {
    const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
    if (scissorIndex === -1) {
        return lines;
    }
    return lines.slice(0, scissorIndex);
}
/**
 * Filter out GPG sign lines.
 * @param line
 * @returns True if the line is not a GPG sign line.
 */
function gpgFilter(line) {
    return !line.match(/^\s*gpg:/);
}
/**
 * Assign matched correspondence to the target object.
 * @param target - The target object to assign values to.
 * @param matches - The RegExp match array containing the matched groups.
 * @param correspondence - An array of keys that correspond to the matched groups.
 * @returns The target object with assigned values.
 */
function assignMatchedCorrespondence(target, matches, correspondence) {
    const { groups } = matches;
    for (let i = 0, len = correspondence.length, key; i < len; i++) {
        key = correspondence[i];
        target[key] = (groups ? groups[key] : matches[i + 1]) || null;
    }
    return target;
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoidXRpbHMuanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvdXRpbHMudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQUEsTUFBTSxPQUFPLEdBQUcsc0RBQXNELENBQUE7QUFFdEU7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxZQUFZLENBQUMsS0FBYTtJQUN4Qyw4REFBOEQ7SUFFOUQsTUFBTSxPQUFPLEdBQUcsS0FBSyxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsQ0FBQTtJQUV0QyxJQUFJLE9BQU8sT0FBTyxFQUFFLEtBQUssS0FBSyxRQUFRLEVBQUUsQ0FBQztRQUN2QyxPQUFPLEVBQUUsQ0FBQTtJQUNYLENBQUM7SUFFRCxNQUFNLFVBQVUsR0FBRyxPQUFPLENBQUMsS0FBSyxDQUFBO0lBQ2hDLElBQUksU0FBUyxHQUFHLEtBQUssQ0FBQyxNQUFNLEdBQUcsQ0FBQyxDQUFBO0lBRWhDLE9BQU8sS0FBSyxDQUFDLFNBQVMsQ0FBQyxLQUFLLElBQUksSUFBSSxLQUFLLENBQUMsU0FBUyxDQUFDLEtBQUssSUFBSSxFQUFFLENBQUM7UUFDOUQsU0FBUyxFQUFFLENBQUE7SUFDYixDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsU0FBUyxDQUFDLFVBQVUsRUFBRSxTQUFTLEdBQUcsQ0FBQyxDQUFDLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLFVBQVUsQ0FBQyxHQUFrQixFQUFFLElBQXdCO0lBQ3JFLE9BQU8sR0FBRyxDQUFDLENBQUMsQ0FBQyxHQUFHLEdBQUcsS0FBSyxJQUFJLElBQUksRUFBRSxFQUFFLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLENBQUE7QUFDbkQsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsZ0JBQWdCLENBQUMsSUFBd0I7SUFDdkQsT0FBTyxJQUFJO1FBQ1QsQ0FBQyxDQUFDLENBQUMsSUFBWSxFQUFFLEVBQUUsQ0FBQyxDQUFDLElBQUksQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUFDO1FBQzFDLENBQUMsQ0FBQyxHQUFHLEVBQUUsQ0FBQyxJQUFJLENBQUE7QUFDaEIsQ0FBQztBQUVEOzs7OztHQUtHO0FBQ0gsTUFBTSxVQUFVLGlCQUFpQixDQUMvQixLQUFlLEVBQ2YsV0FBbUI7SUFFbkIsTUFBTSxZQUFZLEdBQUcsS0FBSyxDQUFDLE9BQU8sQ0FBQyxHQUFHLFdBQVcsSUFBSSxPQUFPLEVBQUUsQ0FBQyxDQUFBO0lBRS9ELElBQUksWUFBWSxLQUFLLENBQUMsQ0FBQyxFQUFFLENBQUM7UUFDeEIsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRUQsT0FBTyxLQUFLLENBQUMsS0FBSyxDQUFDLENBQUMsRUFBRSxZQUFZLENBQUMsQ0FBQTtBQUNyQyxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxTQUFTLENBQUMsSUFBWTtJQUNwQyxPQUFPLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxVQUFVLENBQUMsQ0FBQTtBQUNoQyxDQUFDO0FBRUQ7Ozs7OztHQU1HO0FBQ0gsTUFBTSxVQUFVLDJCQUEyQixDQUN6QyxNQUFxQyxFQUNyQyxPQUF5QixFQUN6QixjQUF3QjtJQUV4QixNQUFNLEVBQUUsTUFBTSxFQUFFLEdBQUcsT0FBTyxDQUFBO0lBRTFCLEtBQUssSUFBSSxDQUFDLEdBQUcsQ0FBQyxFQUFFLEdBQUcsR0FBRyxjQUFjLENBQUMsTUFBTSxFQUFFLEdBQUcsRUFBRSxDQUFDLEdBQUcsR0FBRyxFQUFFLENBQUMsRUFBRSxFQUFFLENBQUM7UUFDL0QsR0FBRyxHQUFHLGNBQWMsQ0FBQyxDQUFDLENBQUMsQ0FBQTtRQUN2QixNQUFNLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxNQUFNLENBQUMsQ0FBQyxDQUFDLE1BQU0sQ0FBQyxHQUFHLENBQUMsQ0FBQyxDQUFDLENBQUMsT0FBTyxDQUFDLENBQUMsR0FBRyxDQUFDLENBQUMsQ0FBQyxJQUFJLElBQUksQ0FBQTtJQUMvRCxDQUFDO0lBRUQsT0FBTyxNQUFNLENBQUE7QUFDZixDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
    noteKeywords: ['BREAKING CHANGE', 'BREAKING-CHANGE'],
    issuePrefixes: ['#'],
    referenceActions: [
        'close',
        'closes',
        'closed',
        'fix',
        'fixes',
        'fixed',
        'resolve',
        'resolves',
        'resolved'
    ],
    headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
    headerCorrespondence: [
        'type',
        'scope',
        'subject'
    ],
    revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
    revertCorrespondence: ['header', 'hash'],
    // The field name must contain at least one word character so that
    // YAML document markers like `---` are not treated as field markers.
    fieldPattern: /^-(?=.*\w)(.*?)-$/
};
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoib3B0aW9ucy5qcyIsInNvdXJjZVJvb3QiOiIiLCJzb3VyY2VzIjpbIi4uL3NyYy9vcHRpb25zLnRzIl0sIm5hbWVzIjpbXSwibWFwcGluZ3MiOiJBQUVBLE1BQU0sQ0FBQyxNQUFNLGNBQWMsR0FBa0I7SUFDM0MsWUFBWSxFQUFFLENBQUMsaUJBQWlCLEVBQUUsaUJBQWlCLENBQUM7SUFDcEQsYUFBYSxFQUFFLENBQUMsR0FBRyxDQUFDO0lBQ3BCLGdCQUFnQixFQUFFO1FBQ2hCLE9BQU87UUFDUCxRQUFRO1FBQ1IsUUFBUTtRQUNSLEtBQUs7UUFDTCxPQUFPO1FBQ1AsT0FBTztRQUNQLFNBQVM7UUFDVCxVQUFVO1FBQ1YsVUFBVTtLQUNYO0lBQ0QsYUFBYSxFQUFFLHVDQUF1QztJQUN0RCxvQkFBb0IsRUFBRTtRQUNwQixNQUFNO1FBQ04sT0FBTztRQUNQLFNBQVM7S0FDVjtJQUNELGFBQWEsRUFBRSxxREFBcUQ7SUFDcEUsb0JBQW9CLEVBQUUsQ0FBQyxRQUFRLEVBQUUsTUFBTSxDQUFDO0lBQ3hDLGtFQUFrRTtJQUNsRSxxRUFBcUU7SUFDckUsWUFBWSxFQUFFLG1CQUFtQjtDQUNsQyxDQUFBIn0=
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/CommitParser.js



/**
 * Helper to create commit object.
 * @param initialData - Initial commit data.
 * @returns Commit object with empty data.
 */
function createCommitObject(initialData = {}) {
    // @ts-expect-error: You can read properties from `Commit` without problems, but you can't assign object to this type. So here is helper for that.
    return {
        merge: null,
        revert: null,
        header: null,
        body: null,
        footer: null,
        notes: [],
        mentions: [],
        references: [],
        ...initialData
    };
}
/**
 * Commit message parser.
 */
class CommitParser_CommitParser {
    options;
    regexes;
    lines = [];
    lineIndex = 0;
    commit = createCommitObject();
    constructor(options = {}) {
        this.options = {
            ...defaultOptions,
            ...options
        };
        this.regexes = getParserRegexes(this.options);
    }
    currentLine() {
        return this.lines[this.lineIndex];
    }
    nextLine() {
        return this.lines[this.lineIndex++];
    }
    isLineAvailable() {
        return this.lineIndex < this.lines.length;
    }
    parseReference(input, action) {
        const { regexes } = this;
        if (regexes.url.test(input)) {
            return null;
        }
        const matches = regexes.referenceParts.exec(input);
        if (!matches) {
            return null;
        }
        let [raw, repository = null, prefix, issue] = matches;
        let owner = null;
        if (repository) {
            const slashIndex = repository.indexOf('/');
            if (slashIndex !== -1) {
                owner = repository.slice(0, slashIndex);
                repository = repository.slice(slashIndex + 1);
            }
        }
        return {
            raw,
            action,
            owner,
            repository,
            prefix,
            issue
        };
    }
    parseReferences(input, isFooterToken = false) {
        const { regexes } = this;
        const regex = isFooterToken
            ? regexes.footerReferences
            : regexes.references;
        // Text outside of action sentences, like `#1` in `#1 Fixes #2`,
        // may also have references, but without an action
        const sentences = [];
        let lastIndex = 0;
        let matches;
        while (true) {
            matches = regex.exec(input);
            if (!matches) {
                break;
            }
            sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || '']);
            lastIndex = regex.lastIndex;
        }
        sentences.push([null, input.slice(lastIndex)]);
        const references = [];
        let reference;
        for (const [action, sentence] of sentences) {
            while (true) {
                reference = this.parseReference(sentence, action);
                if (!reference) {
                    break;
                }
                references.push(reference);
            }
        }
        return references;
    }
    skipEmptyLines() {
        let line = this.currentLine();
        while (line !== undefined && !line.trim()) {
            this.nextLine();
            line = this.currentLine();
        }
    }
    parseMerge() {
        const { commit, options } = this;
        const correspondence = options.mergeCorrespondence || [];
        const merge = this.currentLine();
        const matches = merge && options.mergePattern
            ? merge.match(options.mergePattern)
            : null;
        if (matches) {
            this.nextLine();
            commit.merge = matches[0] || null;
            assignMatchedCorrespondence(commit, matches, correspondence);
            return true;
        }
        return false;
    }
    parseHeader(isMergeCommit) {
        if (isMergeCommit) {
            this.skipEmptyLines();
        }
        const { commit, options } = this;
        const correspondence = options.headerCorrespondence || [];
        const header = commit.header ?? this.nextLine();
        let matches = null;
        if (header) {
            if (options.breakingHeaderPattern) {
                matches = header.match(options.breakingHeaderPattern);
            }
            if (!matches && options.headerPattern) {
                matches = header.match(options.headerPattern);
            }
        }
        if (header) {
            commit.header = header;
        }
        if (matches) {
            assignMatchedCorrespondence(commit, matches, correspondence);
        }
    }
    parseMeta() {
        const { options, commit } = this;
        if (!options.fieldPattern || !this.isLineAvailable()) {
            return false;
        }
        let matches;
        let field = null;
        let parsed = false;
        while (this.isLineAvailable()) {
            matches = this.currentLine().match(options.fieldPattern);
            if (matches) {
                field = matches[1] || null;
                this.nextLine();
                continue;
            }
            if (field) {
                parsed = true;
                commit[field] = appendLine(commit[field], this.currentLine());
                this.nextLine();
            }
            else {
                break;
            }
        }
        return parsed;
    }
    parseNotes() {
        const { regexes, commit } = this;
        if (!this.isLineAvailable()) {
            return false;
        }
        const matches = this.currentLine().match(regexes.notes);
        let isFooterToken;
        if (matches) {
            const note = {
                title: matches[1],
                text: matches[2]
            };
            commit.notes.push(note);
            commit.footer = appendLine(commit.footer, this.currentLine());
            this.nextLine();
            while (this.isLineAvailable()) {
                // parseMeta also reads a field marker without a value, which may be the last line
                if (this.parseMeta() || !this.isLineAvailable()) {
                    return true;
                }
                if (this.parseNotes()) {
                    return true;
                }
                isFooterToken = regexes.footerToken.test(this.currentLine());
                commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
                if (!isFooterToken) {
                    note.text = appendLine(note.text, this.currentLine());
                }
                commit.footer = appendLine(commit.footer, this.currentLine());
                this.nextLine();
                if (isFooterToken) {
                    break;
                }
            }
            return true;
        }
        return false;
    }
    parseBodyAndFooter(isBody) {
        const { commit, regexes } = this;
        if (!this.isLineAvailable()) {
            return isBody;
        }
        const isFooterToken = regexes.footerToken.test(this.currentLine());
        const isStillBody = !isFooterToken && isBody;
        commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
        if (isStillBody) {
            commit.body = appendLine(commit.body, this.currentLine());
        }
        else {
            commit.footer = appendLine(commit.footer, this.currentLine());
        }
        this.nextLine();
        return isStillBody;
    }
    parseBreakingHeader() {
        const { commit, options } = this;
        if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) {
            return;
        }
        const matches = commit.header.match(options.breakingHeaderPattern);
        if (matches) {
            commit.notes.push({
                title: 'BREAKING CHANGE',
                text: matches[3]
            });
        }
    }
    parseMentions(input) {
        const { commit, regexes } = this;
        let matches;
        for (;;) {
            matches = regexes.mentions.exec(input);
            if (!matches) {
                break;
            }
            commit.mentions.push(matches[1]);
        }
    }
    parseRevert(input) {
        const { commit, options } = this;
        const correspondence = options.revertCorrespondence || [];
        const matches = options.revertPattern
            ? input.match(options.revertPattern)
            : null;
        if (matches) {
            commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
        }
    }
    cleanupCommit() {
        const { commit } = this;
        commit.body &&= trimNewLines(commit.body);
        commit.footer &&= trimNewLines(commit.footer);
        commit.notes.forEach((note) => {
            note.text = trimNewLines(note.text);
        });
        const referencesSet = new Set();
        commit.references = commit.references.filter((reference) => {
            const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
            const ok = !referencesSet.has(uid);
            if (ok) {
                referencesSet.add(uid);
            }
            return ok;
        });
    }
    /**
     * Parse commit message string into an object.
     * @param input - Commit message string.
     * @returns Commit object.
     */
    parse(input) {
        if (!input.trim()) {
            throw new TypeError('Expected a raw commit');
        }
        const { commentChar } = this.options;
        const commentFilter = getCommentFilter(commentChar);
        const rawLines = trimNewLines(input).split(/\r?\n/);
        const lines = commentChar
            ? truncateToScissor(rawLines, commentChar).filter(line => commentFilter(line) && gpgFilter(line))
            : rawLines.filter(line => gpgFilter(line));
        const commit = createCommitObject();
        this.lines = lines;
        this.lineIndex = 0;
        this.commit = commit;
        const isMergeCommit = this.parseMerge();
        this.parseHeader(isMergeCommit);
        if (commit.header) {
            commit.references = this.parseReferences(commit.header);
        }
        let isBody = true;
        while (this.isLineAvailable()) {
            this.parseMeta();
            if (this.parseNotes()) {
                isBody = false;
                // The next line may be a note too
                continue;
            }
            if (!this.parseBodyAndFooter(isBody)) {
                isBody = false;
            }
        }
        this.parseBreakingHeader();
        this.parseMentions(input);
        this.parseRevert(input);
        this.cleanupCommit();
        return commit;
    }
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiQ29tbWl0UGFyc2VyLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL0NvbW1pdFBhcnNlci50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFPQSxPQUFPLEVBQUUsZ0JBQWdCLEVBQUUsTUFBTSxZQUFZLENBQUE7QUFDN0MsT0FBTyxFQUNMLFlBQVksRUFDWixVQUFVLEVBQ1YsZ0JBQWdCLEVBQ2hCLFNBQVMsRUFDVCxpQkFBaUIsRUFDakIsMkJBQTJCLEVBQzVCLE1BQU0sWUFBWSxDQUFBO0FBQ25CLE9BQU8sRUFBRSxjQUFjLEVBQUUsTUFBTSxjQUFjLENBQUE7QUFFN0M7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxXQUFXLEdBQW9CLEVBQUU7SUFDbEUsa0pBQWtKO0lBQ2xKLE9BQU87UUFDTCxLQUFLLEVBQUUsSUFBSTtRQUNYLE1BQU0sRUFBRSxJQUFJO1FBQ1osTUFBTSxFQUFFLElBQUk7UUFDWixJQUFJLEVBQUUsSUFBSTtRQUNWLE1BQU0sRUFBRSxJQUFJO1FBQ1osS0FBSyxFQUFFLEVBQUU7UUFDVCxRQUFRLEVBQUUsRUFBRTtRQUNaLFVBQVUsRUFBRSxFQUFFO1FBQ2QsR0FBRyxXQUFXO0tBQ2YsQ0FBQTtBQUNILENBQUM7QUFFRDs7R0FFRztBQUNILE1BQU0sT0FBTyxZQUFZO0lBQ04sT0FBTyxDQUFlO0lBQ3RCLE9BQU8sQ0FBZTtJQUMvQixLQUFLLEdBQWEsRUFBRSxDQUFBO0lBQ3BCLFNBQVMsR0FBRyxDQUFDLENBQUE7SUFDYixNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtJQUVyQyxZQUFZLE9BQU8sR0FBa0IsRUFBRTtRQUNyQyxJQUFJLENBQUMsT0FBTyxHQUFHO1lBQ2IsR0FBRyxjQUFjO1lBQ2pCLEdBQUcsT0FBTztTQUNYLENBQUE7UUFDRCxJQUFJLENBQUMsT0FBTyxHQUFHLGdCQUFnQixDQUFDLElBQUksQ0FBQyxPQUFPLENBQUMsQ0FBQTtJQUMvQyxDQUFDO0lBRU8sV0FBVztRQUNqQixPQUFPLElBQUksQ0FBQyxLQUFLLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO0lBQ25DLENBQUM7SUFFTyxRQUFRO1FBQ2QsT0FBTyxJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksQ0FBQyxTQUFTLEVBQUUsQ0FBQyxDQUFBO0lBQ3JDLENBQUM7SUFFTyxlQUFlO1FBQ3JCLE9BQU8sSUFBSSxDQUFDLFNBQVMsR0FBRyxJQUFJLENBQUMsS0FBSyxDQUFDLE1BQU0sQ0FBQTtJQUMzQyxDQUFDO0lBRU8sY0FBYyxDQUNwQixLQUFhLEVBQ2IsTUFBcUI7UUFFckIsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUV4QixJQUFJLE9BQU8sQ0FBQyxHQUFHLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxFQUFFLENBQUM7WUFDNUIsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsTUFBTSxPQUFPLEdBQUcsT0FBTyxDQUFDLGNBQWMsQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7UUFFbEQsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO1lBQ2IsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsSUFBSSxDQUNGLEdBQUcsRUFDSCxVQUFVLEdBQUcsSUFBSSxFQUNqQixNQUFNLEVBQ04sS0FBSyxDQUNOLEdBQUcsT0FBTyxDQUFBO1FBQ1gsSUFBSSxLQUFLLEdBQWtCLElBQUksQ0FBQTtRQUUvQixJQUFJLFVBQVUsRUFBRSxDQUFDO1lBQ2YsTUFBTSxVQUFVLEdBQUcsVUFBVSxDQUFDLE9BQU8sQ0FBQyxHQUFHLENBQUMsQ0FBQTtZQUUxQyxJQUFJLFVBQVUsS0FBSyxDQUFDLENBQUMsRUFBRSxDQUFDO2dCQUN0QixLQUFLLEdBQUcsVUFBVSxDQUFDLEtBQUssQ0FBQyxDQUFDLEVBQUUsVUFBVSxDQUFDLENBQUE7Z0JBQ3ZDLFVBQVUsR0FBRyxVQUFVLENBQUMsS0FBSyxDQUFDLFVBQVUsR0FBRyxDQUFDLENBQUMsQ0FBQTtZQUMvQyxDQUFDO1FBQ0gsQ0FBQztRQUVELE9BQU87WUFDTCxHQUFHO1lBQ0gsTUFBTTtZQUNOLEtBQUs7WUFDTCxVQUFVO1lBQ1YsTUFBTTtZQUNOLEtBQUs7U0FDTixDQUFBO0lBQ0gsQ0FBQztJQUVPLGVBQWUsQ0FDckIsS0FBYSxFQUNiLGFBQWEsR0FBRyxLQUFLO1FBRXJCLE1BQU0sRUFBRSxPQUFPLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFDeEIsTUFBTSxLQUFLLEdBQUcsYUFBYTtZQUN6QixDQUFDLENBQUMsT0FBTyxDQUFDLGdCQUFnQjtZQUMxQixDQUFDLENBQUMsT0FBTyxDQUFDLFVBQVUsQ0FBQTtRQUN0QixnRUFBZ0U7UUFDaEUsa0RBQWtEO1FBQ2xELE1BQU0sU0FBUyxHQUE4QixFQUFFLENBQUE7UUFDL0MsSUFBSSxTQUFTLEdBQUcsQ0FBQyxDQUFBO1FBQ2pCLElBQUksT0FBK0IsQ0FBQTtRQUVuQyxPQUFPLElBQUksRUFBRSxDQUFDO1lBQ1osT0FBTyxHQUFHLEtBQUssQ0FBQyxJQUFJLENBQUMsS0FBSyxDQUFDLENBQUE7WUFFM0IsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO2dCQUNiLE1BQUs7WUFDUCxDQUFDO1lBRUQsU0FBUyxDQUFDLElBQUksQ0FDWixDQUFDLElBQUksRUFBRSxLQUFLLENBQUMsS0FBSyxDQUFDLFNBQVMsRUFBRSxPQUFPLENBQUMsS0FBSyxDQUFDLENBQUMsRUFDN0MsQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxFQUFFLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxFQUFFLENBQUMsQ0FDdkMsQ0FBQTtZQUNELFNBQVMsR0FBRyxLQUFLLENBQUMsU0FBUyxDQUFBO1FBQzdCLENBQUM7UUFFRCxTQUFTLENBQUMsSUFBSSxDQUFDLENBQUMsSUFBSSxFQUFFLEtBQUssQ0FBQyxLQUFLLENBQUMsU0FBUyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBRTlDLE1BQU0sVUFBVSxHQUFzQixFQUFFLENBQUE7UUFDeEMsSUFBSSxTQUFpQyxDQUFBO1FBRXJDLEtBQUssTUFBTSxDQUFDLE1BQU0sRUFBRSxRQUFRLENBQUMsSUFBSSxTQUFTLEVBQUUsQ0FBQztZQUMzQyxPQUFPLElBQUksRUFBRSxDQUFDO2dCQUNaLFNBQVMsR0FBRyxJQUFJLENBQUMsY0FBYyxDQUFDLFFBQVEsRUFBRSxNQUFNLENBQUMsQ0FBQTtnQkFFakQsSUFBSSxDQUFDLFNBQVMsRUFBRSxDQUFDO29CQUNmLE1BQUs7Z0JBQ1AsQ0FBQztnQkFFRCxVQUFVLENBQUMsSUFBSSxDQUFDLFNBQVMsQ0FBQyxDQUFBO1lBQzVCLENBQUM7UUFDSCxDQUFDO1FBRUQsT0FBTyxVQUFVLENBQUE7SUFDbkIsQ0FBQztJQUVPLGNBQWM7UUFDcEIsSUFBSSxJQUFJLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBRTdCLE9BQU8sSUFBSSxLQUFLLFNBQVMsSUFBSSxDQUFDLElBQUksQ0FBQyxJQUFJLEVBQUUsRUFBRSxDQUFDO1lBQzFDLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtZQUNmLElBQUksR0FBRyxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUE7UUFDM0IsQ0FBQztJQUNILENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFBRSxNQUFNLEVBQUUsT0FBTyxFQUFFLEdBQUcsSUFBSSxDQUFBO1FBQ2hDLE1BQU0sY0FBYyxHQUFHLE9BQU8sQ0FBQyxtQkFBbUIsSUFBSSxFQUFFLENBQUE7UUFDeEQsTUFBTSxLQUFLLEdBQUcsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFBO1FBQ2hDLE1BQU0sT0FBTyxHQUFHLEtBQUssSUFBSSxPQUFPLENBQUMsWUFBWTtZQUMzQyxDQUFDLENBQUMsS0FBSyxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMsWUFBWSxDQUFDO1lBQ25DLENBQUMsQ0FBQyxJQUFJLENBQUE7UUFFUixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBRWYsTUFBTSxDQUFDLEtBQUssR0FBRyxPQUFPLENBQUMsQ0FBQyxDQUFDLElBQUksSUFBSSxDQUFBO1lBRWpDLDJCQUEyQixDQUFDLE1BQU0sRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7WUFFNUQsT0FBTyxJQUFJLENBQUE7UUFDYixDQUFDO1FBRUQsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDO0lBRU8sV0FBVyxDQUFDLGFBQXNCO1FBQ3hDLElBQUksYUFBYSxFQUFFLENBQUM7WUFDbEIsSUFBSSxDQUFDLGNBQWMsRUFBRSxDQUFBO1FBQ3ZCLENBQUM7UUFFRCxNQUFNLEVBQUUsTUFBTSxFQUFFLE9BQU8sRUFBRSxHQUFHLElBQUksQ0FBQTtRQUNoQyxNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sTUFBTSxHQUFHLE1BQU0sQ0FBQyxNQUFNLElBQUksSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBQy9DLElBQUksT0FBTyxHQUE0QixJQUFJLENBQUE7UUFFM0MsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLElBQUksT0FBTyxDQUFDLHFCQUFxQixFQUFFLENBQUM7Z0JBQ2xDLE9BQU8sR0FBRyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxxQkFBcUIsQ0FBQyxDQUFBO1lBQ3ZELENBQUM7WUFFRCxJQUFJLENBQUMsT0FBTyxJQUFJLE9BQU8sQ0FBQyxhQUFhLEVBQUUsQ0FBQztnQkFDdEMsT0FBTyxHQUFHLE1BQU0sQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLGFBQWEsQ0FBQyxDQUFBO1lBQy9DLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxNQUFNLEVBQUUsQ0FBQztZQUNYLE1BQU0sQ0FBQyxNQUFNLEdBQUcsTUFBTSxDQUFBO1FBQ3hCLENBQUM7UUFFRCxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osMkJBQTJCLENBQUMsTUFBTSxFQUFFLE9BQU8sRUFBRSxjQUFjLENBQUMsQ0FBQTtRQUM5RCxDQUFDO0lBQ0gsQ0FBQztJQUVPLFNBQVM7UUFDZixNQUFNLEVBQ0osT0FBTyxFQUNQLE1BQU0sRUFDUCxHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMsWUFBWSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDckQsT0FBTyxLQUFLLENBQUE7UUFDZCxDQUFDO1FBRUQsSUFBSSxPQUFnQyxDQUFBO1FBQ3BDLElBQUksS0FBSyxHQUFrQixJQUFJLENBQUE7UUFDL0IsSUFBSSxNQUFNLEdBQUcsS0FBSyxDQUFBO1FBRWxCLE9BQU8sSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDOUIsT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLFlBQVksQ0FBQyxDQUFBO1lBRXhELElBQUksT0FBTyxFQUFFLENBQUM7Z0JBQ1osS0FBSyxHQUFHLE9BQU8sQ0FBQyxDQUFDLENBQUMsSUFBSSxJQUFJLENBQUE7Z0JBQzFCLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQTtnQkFDZixTQUFRO1lBQ1YsQ0FBQztZQUVELElBQUksS0FBSyxFQUFFLENBQUM7Z0JBQ1YsTUFBTSxHQUFHLElBQUksQ0FBQTtnQkFDYixNQUFNLENBQUMsS0FBSyxDQUFDLEdBQUcsVUFBVSxDQUFDLE1BQU0sQ0FBQyxLQUFLLENBQUMsRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDN0QsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1lBQ2pCLENBQUM7aUJBQU0sQ0FBQztnQkFDTixNQUFLO1lBQ1AsQ0FBQztRQUNILENBQUM7UUFFRCxPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7SUFFTyxVQUFVO1FBQ2hCLE1BQU0sRUFDSixPQUFPLEVBQ1AsTUFBTSxFQUNQLEdBQUcsSUFBSSxDQUFBO1FBRVIsSUFBSSxDQUFDLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO1lBQzVCLE9BQU8sS0FBSyxDQUFBO1FBQ2QsQ0FBQztRQUVELE1BQU0sT0FBTyxHQUFHLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxLQUFLLENBQUMsT0FBTyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZELElBQUksYUFBc0IsQ0FBQTtRQUUxQixJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxJQUFJLEdBQWU7Z0JBQ3ZCLEtBQUssRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2dCQUNqQixJQUFJLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQzthQUNqQixDQUFBO1lBRUQsTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLENBQUE7WUFDdkIsTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtZQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7WUFFZixPQUFPLElBQUksQ0FBQyxlQUFlLEVBQUUsRUFBRSxDQUFDO2dCQUM5QixrRkFBa0Y7Z0JBQ2xGLElBQUksSUFBSSxDQUFDLFNBQVMsRUFBRSxJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7b0JBQ2hELE9BQU8sSUFBSSxDQUFBO2dCQUNiLENBQUM7Z0JBRUQsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztvQkFDdEIsT0FBTyxJQUFJLENBQUE7Z0JBQ2IsQ0FBQztnQkFFRCxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7Z0JBRTVELE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO2dCQUVELElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQztvQkFDbkIsSUFBSSxDQUFDLElBQUksR0FBRyxVQUFVLENBQUMsSUFBSSxDQUFDLElBQUksRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtnQkFDdkQsQ0FBQztnQkFFRCxNQUFNLENBQUMsTUFBTSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO2dCQUM3RCxJQUFJLENBQUMsUUFBUSxFQUFFLENBQUE7Z0JBRWYsSUFBSSxhQUFhLEVBQUUsQ0FBQztvQkFDbEIsTUFBSztnQkFDUCxDQUFDO1lBQ0gsQ0FBQztZQUVELE9BQU8sSUFBSSxDQUFBO1FBQ2IsQ0FBQztRQUVELE9BQU8sS0FBSyxDQUFBO0lBQ2QsQ0FBQztJQUVPLGtCQUFrQixDQUFDLE1BQWU7UUFDeEMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFFUixJQUFJLENBQUMsSUFBSSxDQUFDLGVBQWUsRUFBRSxFQUFFLENBQUM7WUFDNUIsT0FBTyxNQUFNLENBQUE7UUFDZixDQUFDO1FBRUQsTUFBTSxhQUFhLEdBQUcsT0FBTyxDQUFDLFdBQVcsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxDQUFDLENBQUE7UUFDbEUsTUFBTSxXQUFXLEdBQUcsQ0FBQyxhQUFhLElBQUksTUFBTSxDQUFBO1FBRTVDLE1BQU0sQ0FBQyxVQUFVLENBQUMsSUFBSSxDQUNwQixHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsSUFBSSxDQUFDLFdBQVcsRUFBRSxFQUFFLGFBQWEsQ0FBQyxDQUMzRCxDQUFBO1FBRUQsSUFBSSxXQUFXLEVBQUUsQ0FBQztZQUNoQixNQUFNLENBQUMsSUFBSSxHQUFHLFVBQVUsQ0FBQyxNQUFNLENBQUMsSUFBSSxFQUFFLElBQUksQ0FBQyxXQUFXLEVBQUUsQ0FBQyxDQUFBO1FBQzNELENBQUM7YUFBTSxDQUFDO1lBQ04sTUFBTSxDQUFDLE1BQU0sR0FBRyxVQUFVLENBQUMsTUFBTSxDQUFDLE1BQU0sRUFBRSxJQUFJLENBQUMsV0FBVyxFQUFFLENBQUMsQ0FBQTtRQUMvRCxDQUFDO1FBRUQsSUFBSSxDQUFDLFFBQVEsRUFBRSxDQUFBO1FBRWYsT0FBTyxXQUFXLENBQUE7SUFDcEIsQ0FBQztJQUVPLG1CQUFtQjtRQUN6QixNQUFNLEVBQ0osTUFBTSxFQUNOLE9BQU8sRUFDUixHQUFHLElBQUksQ0FBQTtRQUVSLElBQUksQ0FBQyxPQUFPLENBQUMscUJBQXFCLElBQUksTUFBTSxDQUFDLEtBQUssQ0FBQyxNQUFNLElBQUksQ0FBQyxNQUFNLENBQUMsTUFBTSxFQUFFLENBQUM7WUFDNUUsT0FBTTtRQUNSLENBQUM7UUFFRCxNQUFNLE9BQU8sR0FBRyxNQUFNLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxPQUFPLENBQUMscUJBQXFCLENBQUMsQ0FBQTtRQUVsRSxJQUFJLE9BQU8sRUFBRSxDQUFDO1lBQ1osTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLENBQUM7Z0JBQ2hCLEtBQUssRUFBRSxpQkFBaUI7Z0JBQ3hCLElBQUksRUFBRSxPQUFPLENBQUMsQ0FBQyxDQUFDO2FBQ2pCLENBQUMsQ0FBQTtRQUNKLENBQUM7SUFDSCxDQUFDO0lBRU8sYUFBYSxDQUFDLEtBQWE7UUFDakMsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixJQUFJLE9BQStCLENBQUE7UUFFbkMsU0FBUyxDQUFDO1lBQ1IsT0FBTyxHQUFHLE9BQU8sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLEtBQUssQ0FBQyxDQUFBO1lBRXRDLElBQUksQ0FBQyxPQUFPLEVBQUUsQ0FBQztnQkFDYixNQUFLO1lBQ1AsQ0FBQztZQUVELE1BQU0sQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLE9BQU8sQ0FBQyxDQUFDLENBQUMsQ0FBQyxDQUFBO1FBQ2xDLENBQUM7SUFDSCxDQUFDO0lBRU8sV0FBVyxDQUFDLEtBQWE7UUFDL0IsTUFBTSxFQUNKLE1BQU0sRUFDTixPQUFPLEVBQ1IsR0FBRyxJQUFJLENBQUE7UUFDUixNQUFNLGNBQWMsR0FBRyxPQUFPLENBQUMsb0JBQW9CLElBQUksRUFBRSxDQUFBO1FBQ3pELE1BQU0sT0FBTyxHQUFHLE9BQU8sQ0FBQyxhQUFhO1lBQ25DLENBQUMsQ0FBQyxLQUFLLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxhQUFhLENBQUM7WUFDcEMsQ0FBQyxDQUFDLElBQUksQ0FBQTtRQUVSLElBQUksT0FBTyxFQUFFLENBQUM7WUFDWixNQUFNLENBQUMsTUFBTSxHQUFHLDJCQUEyQixDQUFDLEVBQUUsRUFBRSxPQUFPLEVBQUUsY0FBYyxDQUFDLENBQUE7UUFDMUUsQ0FBQztJQUNILENBQUM7SUFFTyxhQUFhO1FBQ25CLE1BQU0sRUFBRSxNQUFNLEVBQUUsR0FBRyxJQUFJLENBQUE7UUFFdkIsTUFBTSxDQUFDLElBQUksS0FBSyxZQUFZLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxDQUFBO1FBQ3pDLE1BQU0sQ0FBQyxNQUFNLEtBQUssWUFBWSxDQUFDLE1BQU0sQ0FBQyxNQUFNLENBQUMsQ0FBQTtRQUU3QyxNQUFNLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFDLElBQUksRUFBRSxFQUFFO1lBQzVCLElBQUksQ0FBQyxJQUFJLEdBQUcsWUFBWSxDQUFDLElBQUksQ0FBQyxJQUFJLENBQUMsQ0FBQTtRQUNyQyxDQUFDLENBQUMsQ0FBQTtRQUVGLE1BQU0sYUFBYSxHQUFHLElBQUksR0FBRyxFQUFVLENBQUE7UUFFdkMsTUFBTSxDQUFDLFVBQVUsR0FBRyxNQUFNLENBQUMsVUFBVSxDQUFDLE1BQU0sQ0FBQyxDQUFDLFNBQVMsRUFBRSxFQUFFO1lBQ3pELE1BQU0sR0FBRyxHQUFHLEdBQUcsU0FBUyxDQUFDLE1BQU0sSUFBSSxTQUFTLENBQUMsR0FBRyxFQUFFLENBQUMsaUJBQWlCLEVBQUUsQ0FBQTtZQUN0RSxNQUFNLEVBQUUsR0FBRyxDQUFDLGFBQWEsQ0FBQyxHQUFHLENBQUMsR0FBRyxDQUFDLENBQUE7WUFFbEMsSUFBSSxFQUFFLEVBQUUsQ0FBQztnQkFDUCxhQUFhLENBQUMsR0FBRyxDQUFDLEdBQUcsQ0FBQyxDQUFBO1lBQ3hCLENBQUM7WUFFRCxPQUFPLEVBQUUsQ0FBQTtRQUNYLENBQUMsQ0FBQyxDQUFBO0lBQ0osQ0FBQztJQUVEOzs7O09BSUc7SUFDSCxLQUFLLENBQUMsS0FBYTtRQUNqQixJQUFJLENBQUMsS0FBSyxDQUFDLElBQUksRUFBRSxFQUFFLENBQUM7WUFDbEIsTUFBTSxJQUFJLFNBQVMsQ0FBQyx1QkFBdUIsQ0FBQyxDQUFBO1FBQzlDLENBQUM7UUFFRCxNQUFNLEVBQUUsV0FBVyxFQUFFLEdBQUcsSUFBSSxDQUFDLE9BQU8sQ0FBQTtRQUNwQyxNQUFNLGFBQWEsR0FBRyxnQkFBZ0IsQ0FBQyxXQUFXLENBQUMsQ0FBQTtRQUNuRCxNQUFNLFFBQVEsR0FBRyxZQUFZLENBQUMsS0FBSyxDQUFDLENBQUMsS0FBSyxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ25ELE1BQU0sS0FBSyxHQUFHLFdBQVc7WUFDdkIsQ0FBQyxDQUFDLGlCQUFpQixDQUFDLFFBQVEsRUFBRSxXQUFXLENBQUMsQ0FBQyxNQUFNLENBQUMsSUFBSSxDQUFDLEVBQUUsQ0FBQyxhQUFhLENBQUMsSUFBSSxDQUFDLElBQUksU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDO1lBQ2pHLENBQUMsQ0FBQyxRQUFRLENBQUMsTUFBTSxDQUFDLElBQUksQ0FBQyxFQUFFLENBQUMsU0FBUyxDQUFDLElBQUksQ0FBQyxDQUFDLENBQUE7UUFDNUMsTUFBTSxNQUFNLEdBQUcsa0JBQWtCLEVBQUUsQ0FBQTtRQUVuQyxJQUFJLENBQUMsS0FBSyxHQUFHLEtBQUssQ0FBQTtRQUNsQixJQUFJLENBQUMsU0FBUyxHQUFHLENBQUMsQ0FBQTtRQUNsQixJQUFJLENBQUMsTUFBTSxHQUFHLE1BQU0sQ0FBQTtRQUVwQixNQUFNLGFBQWEsR0FBRyxJQUFJLENBQUMsVUFBVSxFQUFFLENBQUE7UUFFdkMsSUFBSSxDQUFDLFdBQVcsQ0FBQyxhQUFhLENBQUMsQ0FBQTtRQUUvQixJQUFJLE1BQU0sQ0FBQyxNQUFNLEVBQUUsQ0FBQztZQUNsQixNQUFNLENBQUMsVUFBVSxHQUFHLElBQUksQ0FBQyxlQUFlLENBQUMsTUFBTSxDQUFDLE1BQU0sQ0FBQyxDQUFBO1FBQ3pELENBQUM7UUFFRCxJQUFJLE1BQU0sR0FBRyxJQUFJLENBQUE7UUFFakIsT0FBTyxJQUFJLENBQUMsZUFBZSxFQUFFLEVBQUUsQ0FBQztZQUM5QixJQUFJLENBQUMsU0FBUyxFQUFFLENBQUE7WUFFaEIsSUFBSSxJQUFJLENBQUMsVUFBVSxFQUFFLEVBQUUsQ0FBQztnQkFDdEIsTUFBTSxHQUFHLEtBQUssQ0FBQTtnQkFDZCxrQ0FBa0M7Z0JBQ2xDLFNBQVE7WUFDVixDQUFDO1lBRUQsSUFBSSxDQUFDLElBQUksQ0FBQyxrQkFBa0IsQ0FBQyxNQUFNLENBQUMsRUFBRSxDQUFDO2dCQUNyQyxNQUFNLEdBQUcsS0FBSyxDQUFBO1lBQ2hCLENBQUM7UUFDSCxDQUFDO1FBRUQsSUFBSSxDQUFDLG1CQUFtQixFQUFFLENBQUE7UUFDMUIsSUFBSSxDQUFDLGFBQWEsQ0FBQyxLQUFLLENBQUMsQ0FBQTtRQUN6QixJQUFJLENBQUMsV0FBVyxDQUFDLEtBQUssQ0FBQyxDQUFBO1FBQ3ZCLElBQUksQ0FBQyxhQUFhLEVBQUUsQ0FBQTtRQUVwQixPQUFPLE1BQU0sQ0FBQTtJQUNmLENBQUM7Q0FDRiJ9
;// CONCATENATED MODULE: external "stream"
const external_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/stream.js


/**
 * Create async generator function to parse async iterable of raw commits.
 * @param options - CommitParser options.
 * @returns Async generator function to parse async iterable of raw commits.
 */
function parseCommits(options = {}) {
    const warnOption = options.warn;
    const warn = warnOption === true
        ? (err) => {
            throw err;
        }
        : warnOption
            ? (err) => warnOption(err.toString())
            : () => { };
    return async function* parse(rawCommits) {
        const parser = new CommitParser(options);
        let rawCommit;
        for await (rawCommit of rawCommits) {
            try {
                yield parser.parse(rawCommit.toString());
            }
            catch (err) {
                warn(err);
            }
        }
    };
}
/**
 * Create stream to parse commits.
 * @param options - CommitParser options.
 * @returns Stream of parsed commits.
 */
function parseCommitsStream(options = {}) {
    return Transform.from(parseCommits(options));
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoic3RyZWFtLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL3N0cmVhbS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQSxPQUFPLEVBQUUsU0FBUyxFQUFFLE1BQU0sUUFBUSxDQUFBO0FBRWxDLE9BQU8sRUFBRSxZQUFZLEVBQUUsTUFBTSxtQkFBbUIsQ0FBQTtBQUVoRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFlBQVksQ0FDMUIsT0FBTyxHQUF3QixFQUFFO0lBRWpDLE1BQU0sVUFBVSxHQUFHLE9BQU8sQ0FBQyxJQUFJLENBQUE7SUFDL0IsTUFBTSxJQUFJLEdBQUcsVUFBVSxLQUFLLElBQUk7UUFDOUIsQ0FBQyxDQUFDLENBQUMsR0FBVSxFQUFFLEVBQUU7WUFDZixNQUFNLEdBQUcsQ0FBQTtRQUNYLENBQUM7UUFDRCxDQUFDLENBQUMsVUFBVTtZQUNWLENBQUMsQ0FBQyxDQUFDLEdBQVUsRUFBRSxFQUFFLENBQUMsVUFBVSxDQUFDLEdBQUcsQ0FBQyxRQUFRLEVBQUUsQ0FBQztZQUM1QyxDQUFDLENBQUMsR0FBRyxFQUFFLEdBQWMsQ0FBQyxDQUFBO0lBRTFCLE9BQU8sS0FBSyxTQUFTLENBQUMsQ0FBQyxLQUFLLENBQzFCLFVBQXNFO1FBRXRFLE1BQU0sTUFBTSxHQUFHLElBQUksWUFBWSxDQUFDLE9BQU8sQ0FBQyxDQUFBO1FBQ3hDLElBQUksU0FBMEIsQ0FBQTtRQUU5QixJQUFJLEtBQUssRUFBRSxTQUFTLElBQUksVUFBVSxFQUFFLENBQUM7WUFDbkMsSUFBSSxDQUFDO2dCQUNILE1BQU0sTUFBTSxDQUFDLEtBQUssQ0FBQyxTQUFTLENBQUMsUUFBUSxFQUFFLENBQUMsQ0FBQTtZQUMxQyxDQUFDO1lBQUMsT0FBTyxHQUFHLEVBQUUsQ0FBQztnQkFDYixJQUFJLENBQUMsR0FBWSxDQUFDLENBQUE7WUFDcEIsQ0FBQztRQUNILENBQUM7SUFDSCxDQUFDLENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxrQkFBa0IsQ0FBQyxPQUFPLEdBQXdCLEVBQUU7SUFDbEUsT0FBTyxTQUFTLENBQUMsSUFBSSxDQUFDLFlBQVksQ0FBQyxPQUFPLENBQUMsQ0FBQyxDQUFBO0FBQzlDLENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-commits-parser/dist/index.js


//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiaW5kZXguanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvaW5kZXgudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQ0EsY0FBYyxtQkFBbUIsQ0FBQTtBQUNqQyxjQUFjLGFBQWEsQ0FBQSJ9
// EXTERNAL MODULE: ./src/plan/bump.ts
var bump = __nccwpck_require__(2427);
;// CONCATENATED MODULE: ./src/plan/grammar.ts


const HOUSEKEEPING_TYPES = ["build", "chore", "ci", "doc", "docs", "refactor", "style", "test", "tests"];
const KNOWN_TYPES = new Set(["feat", "fix", "perf", "revert", ...HOUSEKEEPING_TYPES]);
const CONVENTIONAL_OPTIONS = {
    // The published preset's scope is greedy, and would swallow a subject such as "call foo(): …".
    headerPattern: /^([a-z][\w-]*)(?:\((.*?)\))?!?: +(\S.*)$/i,
    breakingHeaderPattern: /^([a-z][\w-]*)(?:\(([^()]*)\))?!: +(\S.*)$/i,
    headerCorrespondence: ["type", "scope", "subject"],
};
function makeConvention(options, traits = {}) {
    // With the default fieldPattern, a body line such as "-foo-" swallows the footers after it.
    const all = { fieldPattern: undefined, ...options };
    return {
        parser: new CommitParser_CommitParser(all),
        options: all,
        needsKnownType: false,
        hasOwnNotes: false,
        rules: [],
        ...traits,
    };
}
const CONVENTIONAL = {
    conventions: [makeConvention(CONVENTIONAL_OPTIONS, { needsKnownType: true })],
    rules: [],
    defaultRules: true,
    squashBodies: false,
    readsBodies: false,
};
function fieldRule(field, value, release) {
    const matches = (fields) => {
        const found = fields[field];
        return field === "type" && typeof found === "string" ? found.toLowerCase() === value : found === value;
    };
    return { release, matches, because: () => `has ${field} ${value}` };
}
const fieldRules = (field, release, values) => values.map((value) => fieldRule(field, value, release));
/** One list serves all conventions, since each names its fields differently. */
const DEFAULT_RULES = [
    {
        release: "major",
        matches: ({ breaking }) => breaking === true,
        because: ({ bang }) => (bang ? 'is marked as breaking with "!"' : "has a BREAKING CHANGE footer"),
    },
    { release: "patch", matches: ({ revert }) => Boolean(revert), because: () => "is a revert" },
    ...fieldRules("type", "minor", ["feat"]),
    ...fieldRules("type", "patch", ["fix", "perf"]),
    ...fieldRules("emoji", "patch", [":racehorse:", ":bug:", ":penguin:", ":apple:", ":checkered_flag:"]),
    ...fieldRules("tag", "major", ["Breaking"]),
    ...fieldRules("tag", "minor", ["FEATURE", "New", "Update"]),
    ...fieldRules("tag", "patch", ["BUGFIX", "SECURITY", "Fix"]),
    ...fieldRules("component", "patch", ["perf", "deps"]),
];
/** The highest rule that matches. As in semantic-release, a later one that releases nothing overrules all but major. */
function decidingRule(rules, fields) {
    let deciding;
    for (const rule of rules) {
        if (deciding?.release === "major")
            break;
        if (rule.matches(fields) && (!deciding || rule.release === "none" || (0,bump/* isHigher */.kW)(rule.release, deciding.release)))
            deciding = rule;
    }
    return deciding;
}


/***/ }),

/***/ 9619:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ firstParentsOf),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   be: () => (/* binding */ rangeOf),
/* harmony export */   dB: () => (/* binding */ broughtBy),
/* harmony export */   gO: () => (/* binding */ descendantsOf),
/* harmony export */   im: () => (/* binding */ reachableFrom)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8658);

const MAX_REMEMBERED = 64;
const indexes = new WeakMap();
function indexOf(graph) {
    let index = indexes.get(graph);
    if (index?.shas.length !== graph.size) {
        const shas = [...graph.keys()];
        const ids = new Map(shas.map((sha, id) => [sha, id]));
        const parents = [...graph.values()].map((own) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compact */ .oE)(own.flatMap((sha) => ids.get(sha) ?? [])));
        indexes.set(graph, (index = { shas, ids, parents, orders: new Map(), ancestors: new Map() }));
    }
    return index;
}
function remembered(memory, key, compute) {
    const value = memory.get(key) ?? compute();
    if (memory.size >= MAX_REMEMBERED)
        memory.clear();
    memory.set(key, value);
    return value;
}
function walk({ shas, ids }, edges, starts) {
    const seen = new Uint8Array(shas.length);
    const stack = starts.flatMap((sha) => ids.get(sha) ?? []);
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
        if (seen[id])
            continue;
        seen[id] = 1;
        for (const next of edges[id] ?? [])
            stack.push(next);
    }
    return {
        has: (sha) => seen[ids.get(sha) ?? -1] === 1,
        [Symbol.iterator]: () => shas.filter((_sha, id) => seen[id]).values(),
    };
}
/** The given commits and their ancestors. */
function reachableFrom(graph, starts) {
    const index = indexOf(graph);
    return remembered(index.ancestors, starts.join(), () => walk(index, index.parents, starts));
}
/** A commit and all that contain it. */
function descendantsOf(graph, sha) {
    const index = indexOf(graph);
    if (!index.children) {
        index.children = index.shas.map(() => []);
        for (const [id, parents] of index.parents.entries())
            for (const parent of parents)
                index.children[parent]?.push(id);
    }
    return walk(index, index.children, [sha]);
}
/** All that the heads lead to, parents before their children and first parents before the others. */
function inOrder(graph, heads) {
    const { shas, ids, parents, orders } = indexOf(graph);
    return remembered(orders, heads.join(), () => {
        const nextParent = new Int32Array(shas.length).fill(-1);
        const order = [];
        const stack = heads.flatMap((sha) => ids.get(sha) ?? []).reverse();
        for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
            const at = (nextParent[id] ?? 0) + 1;
            const own = parents[id] ?? [];
            nextParent[id] = at;
            const parent = own[at];
            if (parent !== undefined && nextParent[parent] === -1)
                stack.push(parent);
            if (at === own.length)
                order.push(shas[id] ?? "");
            if (at >= own.length)
                stack.pop();
        }
        return order;
    });
}
/** The commits reachable from `heads` and not from `bases`, in that order. */
function rangeOf(graph, heads, bases) {
    const excluded = reachableFrom(graph, bases);
    return inOrder(graph, heads).filter((sha) => !excluded.has(sha));
}
/** A commit and, if it is a merge, the commits that it brought in. */
function broughtBy(graph, sha) {
    const parents = graph.get(sha) ?? [];
    return parents.length > 1 ? rangeOf(graph, [sha], parents.slice(0, 1)) : [sha];
}
const chains = new WeakMap();
/** The commits that were themselves the branch's tip. */
function firstParentsOf(graph, head) {
    const memory = chains.get(graph) ?? new Map();
    chains.set(graph, memory);
    return remembered(memory, head, () => {
        const chain = new Set([head]);
        for (const sha of chain)
            for (const parent of graph.get(sha)?.slice(0, 1) ?? [])
                chain.add(parent);
        return chain;
    });
}


/***/ }),

/***/ 329:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ doubtFirstRelease),
/* harmony export */   fl: () => (/* binding */ assertInRange),
/* harmony export */   fz: () => (/* binding */ assertUnused),
/* harmony export */   pE: () => (/* binding */ supersedingRelease),
/* harmony export */   ut: () => (/* binding */ isOfLine)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9886);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9619);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3390);




/** Whether a branch with this policy makes versions such as the tag's. */
function isOfLine(tag, { prerelease, range }) {
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(tag.version, range) && (prerelease ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .counterOf */ .Yy)(tag)?.channel === prerelease : (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(tag));
}
/** The first release of a later commit that contains this one. */
function supersedingRelease({ graph, head }, { tags, previous, policy }) {
    const counts = (tag) => isOfLine(tag, policy) || ((0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(tag) && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(tag.version, policy.range));
    const higher = tags.filter((tag) => (!previous || tag.semver.compare(previous.semver) > 0) && counts(tag));
    if (higher.length === 0)
        return undefined;
    const later = (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .descendantsOf */ .gO)(graph, head);
    return higher.findLast(({ sha }) => later.has(sha));
}
function assertUnused(version, { tags }) {
    const holder = tags.find((tag) => tag.semver.compare(version) === 0);
    if (!holder)
        return;
    let free = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .increment */ .GV)(version, "patch");
    while (tags.some((tag) => tag.semver.compare(free) === 0))
        free = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .increment */ .GV)(free, "patch");
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`The next version is ${version}, but the tag ${holder.name} already holds it, on commit ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shortSha */ .Fu)(holder.sha)}, ` +
        "which is not in this branch's history. A version is never reused or moved.", `Merge ${holder.name} into this branch, or choose a free version with the version input or a commit with the ` +
        `footer "Release-As: ${free}".`);
}
function assertInRange(version, { history, baseline, unstable }) {
    const { stable, policy } = baseline;
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(version, policy.range))
        return;
    const problem = `The branch ${history.branch ?? ""} releases only ${policy.range ?? ""}, but the next version would be ${version}`;
    const isInside = stable !== undefined && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)(stable.version, policy.range);
    const culprits = unstable.changes.filter(({ bump }) => isInside && bump !== "none" && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRange */ .h$)((0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .increment */ .GV)(stable.version, bump), policy.range));
    if (culprits.length === 0) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`${problem}${stable ? `, after ${stable.name}` : ""}.`, 'Cut the branch from a release in its range, or name a version in it with the version input or a "Release-As" footer.');
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`${problem}, because of ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(culprits.slice(0, 5).map(({ title, why }) => `"${title}" (${why})`))}.`, "Revert that here, or lower it with a label on its pull request or with the bump input.");
}
/** A first release in a repository that has version tags is seldom meant, and cannot be taken back. */
function doubtFirstRelease({ history, settings: { tagFormat, territory, name: own, declaredVersion = "", initialVersion }, baseline: { reachable }, }) {
    const versioned = history.tags.filter(({ name }) => territory ? name.startsWith(own) && /^\W?v?\d+\.\d/.test(name.slice(own.length)) : /\d\.\d/.test(name));
    const tag = versioned.findLast(({ sha }) => reachable.has(sha)) ?? versioned.at(-1);
    const declared = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .cleanVersion */ .aH)(declaredVersion);
    if (!tag && declared && (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(declared, initialVersion) > 0) {
        return [
            `${own} has no tag, so it starts at ${initialVersion}, although its manifest says ${declared}. Tag that version, or set initialVersion or baseline.`,
        ];
    }
    if (!tag)
        return [];
    const [fitting] = (0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)([tag], tagFormat);
    const why = !fitting
        ? `does not have the form ${tagFormat} with three numbers. To go on from it, set tag-format or initialVersion`
        : `${(0,_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isStable */ .MQ)(fitting) ? "is not in this branch's history" : "is a prerelease"}. To go on from it, set initialVersion`;
    return [`This is a first release, because the tag ${tag.name} ${why}.`];
}


/***/ }),

/***/ 3848:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ decidingLabel),
/* harmony export */   w: () => (/* binding */ describesDependency)
/* harmony export */ });
const LEVELS = ["skip", "major", "minor", "patch"];
const BARE = /^(?:major|minor|patch)$/i;
const DEPENDENCY_BOT = /^(?:dependabot(?:-preview)?|renovate(?:-bot)?)(?:\[bot\])?$/i;
const DEFAULT_NAMES = {
    skip: /^(?:skip-release|no-release|(?:semver|release|bump)(?:::|: ?|[/-])none)$/i,
    major: /^(?:(?:semver|release|bump)(?:::|: ?|[/-]))?major$/i,
    minor: /^(?:(?:semver|release|bump)(?:::|: ?|[/-]))?minor$/i,
    patch: /^(?:(?:semver|release|bump)(?:::|: ?|[/-]))?patch$/i,
};
/** The deciding label among several: skip wins, then the highest. */
function decidingLabel(labels, names) {
    for (const level of LEVELS) {
        const label = labels.find((candidate) => names[level]?.some((name) => name.toLowerCase() === candidate.toLowerCase()) ??
            DEFAULT_NAMES[level].test(candidate));
        if (label !== undefined)
            return { label, bump: level === "skip" ? "none" : level };
    }
    return undefined;
}
/** On an update bot's pull request, a bare `major` describes the dependency and not this project. */
function describesDependency(label, author) {
    return author !== null && DEPENDENCY_BOT.test(author.login) && BARE.test(label);
}


/***/ }),

/***/ 9742:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ ownershipOf)
/* harmony export */ });
const known = new WeakMap();
function ownersOf({ files = [] }, byFolder, sharing) {
    const owners = new Set();
    for (const file of files) {
        // The path itself comes first, for a package that is a submodule.
        let folder = file;
        while (folder !== "" && !byFolder.has(folder))
            folder = folder.slice(0, Math.max(0, folder.lastIndexOf("/")));
        const owner = byFolder.get(folder);
        if (owner !== undefined)
            owners.add(owner);
        for (const { name, territory } of sharing)
            if (territory?.shares?.(file))
                owners.add(name);
    }
    return owners;
}
/** Gives each commit to the innermost packages whose files it touches, in one pass for all packages. */
function ownershipOf({ commits }, packages) {
    const boundaries = packages[0]?.territory?.boundaries ?? [];
    const memory = known.get(commits) ?? new WeakMap();
    const remembered = memory.get(boundaries);
    if (remembered)
        return remembered;
    // A package that is left out still keeps its files from the one around it.
    const byFolder = new Map(boundaries.map((folder) => [folder, undefined]));
    for (const { name, territory } of packages)
        if (territory)
            byFolder.set(territory.folder, name);
    const sharing = packages.filter(({ territory }) => territory?.shares);
    const ownership = { commits: new Map(packages.map(({ name }) => [name, []])), addressed: [] };
    for (const commit of commits.values()) {
        for (const owner of ownersOf(commit, byFolder, sharing))
            ownership.commits.get(owner)?.push(commit.sha);
        if (/^Release-As:.{0,300}@/im.test(commit.message))
            ownership.addressed.push(commit.sha);
    }
    known.set(commits, memory.set(boundaries, ownership));
    return ownership;
}


/***/ }),

/***/ 8726:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ headerOf),
/* harmony export */   v: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);
/* harmony import */ var _bump_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2427);
/* harmony import */ var _footers_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5915);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5339);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1240);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7469);
/* harmony import */ var _reverted_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(156);








const MAX_HEADER = 1000;
/** Rules and custom patterns see this much of a message, which keeps them quick on any input. */
const MAX_PARSED = 20_000;
const MAX_PARTS = 1000;
/** The first line that has any text. */
function headerOf(message) {
    return (0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(/\S[^\r\n]*/.exec(message)?.[0].trimEnd() ?? "", MAX_HEADER);
}
function firstText(fields, names) {
    return (names.map((name) => fields[name]).find((value) => typeof value === "string" && value !== "") ??
        null);
}
function readWith(convention, header, body, footers, grammar, details) {
    const { parser, options, normalize, hasOwnNotes, needsKnownType } = convention;
    const rest = grammar.readsBodies
        ? body
            .map(({ text }) => text)
            .join("\n")
            .slice(0, MAX_PARSED)
        : "";
    const parsed = parser.parse(`${normalize?.(header) ?? header}${rest}`);
    const bang = options.breakingHeaderPattern?.test(parsed.header ?? "") === true;
    const notes = hasOwnNotes
        ? parsed.notes.map(({ text }) => text).filter((text) => !bang || text !== parsed.subject)
        : footers;
    const revert = parsed.revert ?? ((0,_reverted_js__WEBPACK_IMPORTED_MODULE_3__/* .revertedTitle */ .QR)(header) === undefined ? null : { header: (0,_reverted_js__WEBPACK_IMPORTED_MODULE_3__/* .revertedTitle */ .QR)(header) });
    // A spread with further fields gives each object a hidden class of its own, which doubles a long history's memory.
    const fields = Object.assign({}, details, parsed, { revert, bang, breaking: bang || notes.length > 0 });
    const hasShape = firstText(fields, options.headerCorrespondence ?? ["type", "scope", "subject"]) !== null;
    // "WIP: …" or "parser: …" only look conventional, and must not silence the title, the issues and defaultBump.
    const isMeant = !needsKnownType ||
        bang ||
        _grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .KNOWN_TYPES */ .EE.has(parsed.type?.toLowerCase() ?? "") ||
        grammar.rules.some((rule) => rule.matches(fields));
    return { convention, fields, fits: hasShape && isMeant, notes };
}
function readHeading(header, body, grammar, details) {
    const footers = (0,_footers_js__WEBPACK_IMPORTED_MODULE_4__/* .findBreakingNotes */ ._)([{ text: header, prose: header, fenced: false }, ...body]);
    const readings = header
        ? grammar.conventions.map((convention) => readWith(convention, header, body, footers, grammar, details))
        : [];
    const reading = readings.find(({ fits }) => fits) ?? readings[0];
    if (!reading)
        return { type: null, scope: null, subject: header, breaking: false, breakingNotes: [], says: undefined };
    const { convention, fields, fits, notes } = reading;
    const named = fits
        ? (firstText(fields, ["type", "tag", "emoji"])?.toLowerCase() ?? (fields.component === "perf" ? "perf" : "change"))
        : null;
    const type = fields.revert ? "revert" : named;
    const usual = grammar.defaultRules
        ? (0,_bump_js__WEBPACK_IMPORTED_MODULE_5__/* .strongest */ .yX)([_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_RULES */ .ck, convention.rules]
            .map((rules) => (0,_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .decidingRule */ .aY)(rules, fields))
            .map((rule) => rule && { rule, bump: rule.release }))?.rule
        : undefined;
    const rule = (0,_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .decidingRule */ .aY)(grammar.rules, fields) ?? usual;
    const silent = type === null
        ? undefined
        : { bump: "none", because: type === "change" ? "matches no rule" : `has type ${type}` };
    return {
        type,
        scope: fits && type !== fields.component ? firstText(fields, ["scope", "component", "language"]) : null,
        subject: (fits
            ? firstText(fields, ["subject", "shortDesc", ...(fields.message === details.message ? [] : ["message"])])
            : null) ?? header,
        breaking: fields.breaking === true,
        breakingNotes: notes.filter((note) => note !== ""),
        says: rule ? { bump: rule.release, because: rule.because(fields) } : silent,
    };
}
/** `details` are the commit's own fields that rules may ask about, such as its author. */
function parseMessage(text, repository, grammar, details = {}) {
    const header = headerOf(text);
    // A header that talks about `<details>` or a fence must not hide the body.
    const body = (0,_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .readLines */ .S)(text.trimStart().replace(/^[^\r\n]*/, ""));
    const heading = readHeading(header, body, grammar, Object.assign({}, details, { message: text.trim().slice(0, MAX_PARSED) }));
    const bullets = grammar.squashBodies ? body.filter(({ prose }) => prose.startsWith("* ")).slice(0, MAX_PARTS) : [];
    const parts = bullets
        .map(({ prose }) => readHeading(headerOf(prose.slice(2)), [], grammar, details))
        .filter(({ type }) => type !== null);
    const part = (0,_bump_js__WEBPACK_IMPORTED_MODULE_5__/* .strongest */ .yX)(parts.map(({ says }) => says));
    return {
        type: heading.type,
        scope: heading.scope,
        subject: heading.subject,
        breakingNotes: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compact */ .oE)(heading.breakingNotes),
        header,
        parts: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compact */ .oE)(parts),
        breaking: heading.breaking || parts.some(({ breaking }) => breaking),
        says: (0,_bump_js__WEBPACK_IMPORTED_MODULE_5__/* .strongest */ .yX)([heading.says, part && { ...part, because: `lists a commit that ${part.because}` }]),
        releaseAs: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .compact */ .oE)((0,_footers_js__WEBPACK_IMPORTED_MODULE_4__/* .findReleaseAs */ .x)(body)),
        reverts: (0,_reverted_js__WEBPACK_IMPORTED_MODULE_3__/* .revertedBy */ .hF)(header, body, (0,_reverted_js__WEBPACK_IMPORTED_MODULE_3__/* .revertedTitle */ .QR)(header), repository),
        references: (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .findReferences */ .yU)([{ text: header, prose: header, fenced: false }, ...body], repository),
    };
}


/***/ }),

/***/ 7704:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ST: () => (/* binding */ fromPep440),
/* harmony export */   oT: () => (/* binding */ pythonName),
/* harmony export */   tj: () => (/* binding */ toPep440)
/* harmony export */ });
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3390);

const PHASES = new Map(Object.entries({ alpha: "a", a: "a", beta: "b", b: "b", rc: "rc", c: "rc", pre: "rc", preview: "rc" }));
const CHANNELS = new Map(Object.entries({ a: "alpha", b: "beta", c: "rc", pre: "rc", preview: "rc" }));
/** Python's spelling: 1.3.0b2 for 1.3.0-beta.2. A channel that Python has no word for becomes a development release. */
function toPep440(version) {
    const [, core = "", prerelease, build] = /^([^-+]+)(?:-([^+]+))?(?:\+(.+))?$/.exec(version) ?? [];
    const parts = prerelease?.replace(/^([a-z]+)(\d+)$/i, "$1.$2").split(".") ?? [];
    const at = parts.findIndex((part) => /^\d+$/.test(part));
    const phase = PHASES.get(parts[0]?.toLowerCase() ?? "") ?? ".dev";
    const local = [...(at < 0 ? [] : parts.slice(at + 1)), ...(build ? [build] : [])]
        .join(".")
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter(Boolean)
        .join(".");
    return `${core}${prerelease ? `${phase}${parts[at] ?? "0"}` : ""}${local && `+${local}`}`;
}
/** The semantic version that a Python version stands for, or null if there is none. A post-release counts as its release. */
function fromPep440(version) {
    const pattern = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.\d+)*(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\d*))?(?:-\d+|[-_.]?(?:post|rev|r)[-_.]?\d*)?(?:[-_.]?(dev)[-_.]?(\d*))?(?:\+.*)?$/;
    const [, major, minor, patch, phase, number, dev, devNumber] = pattern.exec(version.trim().toLowerCase()) ?? [];
    if (major === undefined)
        return null;
    const word = phase ? (CHANNELS.get(phase) ?? phase) : dev;
    const suffix = word ? `-${word}.${Number(phase ? number : devNumber)}` : "";
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .cleanVersion */ .aH)(`${[major, minor, patch].map((part) => Number(part ?? 0)).join(".")}${suffix}`);
}
/** The one spelling under which Python compares a project's names. */
const pythonName = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");


/***/ }),

/***/ 6447:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ addressees),
  F: () => (/* binding */ planRelease)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __nccwpck_require__(9281);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __nccwpck_require__(9886);
// EXTERNAL MODULE: ./src/plan/baseline.ts
var plan_baseline = __nccwpck_require__(6628);
// EXTERNAL MODULE: ./src/plan/bump.ts
var plan_bump = __nccwpck_require__(2427);
// EXTERNAL MODULE: ./src/plan/guards.ts
var guards = __nccwpck_require__(329);
// EXTERNAL MODULE: ./node_modules/semver/ranges/min-version.js
var min_version = __nccwpck_require__(1866);
var min_version_default = /*#__PURE__*/__nccwpck_require__.n(min_version);
// EXTERNAL MODULE: ./src/plan/branches.ts
var branches = __nccwpck_require__(4003);
// EXTERNAL MODULE: ./src/plan/graph.ts
var graph = __nccwpck_require__(9619);
// EXTERNAL MODULE: ./src/plan/entries.ts
var plan_entries = __nccwpck_require__(5651);
// EXTERNAL MODULE: ./src/plan/versions.ts
var plan_versions = __nccwpck_require__(3390);
;// CONCATENATED MODULE: ./src/plan/overrides.ts





function releaseOf(version, { tags, reachable, previous }) {
    return tags.find((tag) => tag.semver.compare(version) === 0 && (reachable.has(tag.sha) || tag === previous));
}
function fromVersionInput(version, baseline) {
    const previous = (0,plan_baseline/* previousVersion */.CO)(baseline);
    if (previous && (0,plan_versions/* compareVersions */.Zy)(version, previous) < 0) {
        throw new errors/* UsageError */.eb(`The requested version ${version} is lower than the current version ${previous}.`, `Ask for a version above ${previous}, or leave the version out.`);
    }
    if (releaseOf(version, baseline))
        return { version: null, reason: `No release: the requested version ${version} is already released.` };
    return { version, reason: `Version ${version} was requested.` };
}
/**
 * The newest `Release-As` footer, so that a later commit can correct a mistaken one. Once its version is out on an
 * earlier commit, it has been obeyed and must not block later releases.
 */
function findFooter({ unstable, baseline, settings, history: { head }, }) {
    const prefix = `${settings.name}@`;
    const isForThis = (value) => value.startsWith(prefix) || !settings.territory || !value.includes("@");
    const entry = unstable.standing.findLast(({ message }) => message.releaseAs.some(isForThis));
    const written = entry?.message.releaseAs.findLast(isForThis);
    if (!entry || written === undefined)
        return undefined;
    const source = `${(0,words/* capitalized */.l2)((0,plan_entries/* nameOf */.Vb)(entry.commit))} says "Release-As: ${(0,words/* shorten */.ml)(written, 80)}"`;
    const fix = 'Add a commit with a correct "Release-As" footer, or release once with the version input (--release-as).';
    const version = (0,plan_versions/* cleanVersion */.aH)(written.startsWith(prefix) ? written.slice(prefix.length) : written);
    if (!version)
        throw new errors/* ReleaseError */.K2(`${source}, which is not a version such as 2.0.0.`, fix);
    const { stable } = baseline;
    if (stable && (0,plan_versions/* compareVersions */.Zy)(version, stable.version) < 0) {
        throw new errors/* ReleaseError */.K2(`${source}, which is lower than the current version ${stable.version}.`, fix);
    }
    const release = releaseOf(version, baseline);
    if (release)
        return release.sha === head ? "released" : undefined;
    return { version, reason: `${source}.`, sha: entry.commit.sha };
}

;// CONCATENATED MODULE: ./src/plan/next-version.ts








const higherOf = (left, right) => right && (0,plan_versions/* compareVersions */.Zy)(right, left) > 0 ? right : left;
function whyNothing({ changes, ignored }, { previous }) {
    const since = previous ? `since ${previous.name}` : "so far";
    if (changes.length === 1)
        return `the only change ${since} releases nothing (${changes[0]?.why ?? ""})`;
    if (changes.length > 1)
        return `none of the ${(0,words/* count */.U9)(changes.length, "change")} ${since} asks for one`;
    return ignored.length > 0 ? `the commits ${since} cancel out or are only merges` : `there are no commits ${since}`;
}
function bumped({ baseline: { stable, floor = stable?.version }, settings }, bump) {
    return floor ? (0,plan_versions/* increment */.GV)(floor, !bump || bump === "none" ? "patch" : bump) : settings.initialVersion;
}
/** A core that is out already gives way to the one that the changes it lacks would lead to. */
function pastReleased(core, situation) {
    const { history, baseline, unstable } = situation;
    const holder = baseline.tags.find((tag) => (0,plan_versions/* isStable */.MQ)(tag) && tag.semver.compare(core) === 0);
    if (!holder)
        return core;
    const shipped = (0,graph/* reachableFrom */.im)(history.graph, [holder.sha]);
    const bump = (0,plan_bump/* strongest */.yX)(unstable.changes.filter(({ commits }) => commits.some((sha) => !shipped.has(sha))))?.bump ?? "none";
    return pastReleased((0,plan_versions/* increment */.GV)(core, bump === "none" ? "patch" : bump), situation);
}
function prereleaseOf(situation, channel, asked) {
    const { previous, policy, untagged } = situation.baseline;
    const tags = [...situation.baseline.tags, ...untagged];
    const floors = [
        previous && !(0,plan_versions/* isStable */.MQ)(previous) ? previous.version : undefined,
        policy.range ? min_version_default()(policy.range)?.version : undefined,
    ];
    const core = pastReleased(floors.reduce((highest, floor) => higherOf(highest, floor && (0,plan_versions/* coreOf */.z2)(floor)), (0,plan_versions/* coreOf */.z2)(asked)), situation);
    const counters = tags.filter((tag) => !(0,plan_versions/* isStable */.MQ)(tag) && (0,plan_versions/* coreOf */.z2)(tag.version) === core).map(plan_versions/* counterOf */.Yy);
    const last = counters.reduce((highest, counter) => Math.max(highest, counter?.channel === channel ? counter.number : 0), 0);
    return `${core}-${[channel, last + 1, ...policy.identifiers].join(".")}`;
}
function fromChanges(situation, overrides, footer) {
    const { baseline, recent, unstable } = situation;
    const { policy, stable, floor } = baseline;
    const requested = overrides.bump && {
        bump: overrides.bump,
        why: `the bump ${overrides.bump} was requested`,
    };
    const verdict = requested ?? (0,plan_bump/* strongest */.yX)(recent.changes);
    const isFooterNew = footer !== undefined && baseline.isRecent(footer.sha);
    if (!isFooterNew && (!verdict || verdict.bump === "none")) {
        return { version: null, reason: `No release: ${requested?.why ?? whyNothing(recent, baseline)}.` };
    }
    const target = footer?.version ?? bumped(situation, (requested ?? (0,plan_bump/* strongest */.yX)(unstable.changes))?.bump);
    const kind = policy.prerelease
        ? `A prerelease on ${policy.prerelease}`
        : (stable ?? floor)
            ? `A ${verdict?.bump ?? ""} release`
            : "First release";
    const reason = isFooterNew
        ? footer.reason
        : `${kind}, because ${verdict?.why ?? ""}${floor ? `, after the registry's ${floor}` : ""}.`;
    if (footer && (0,plan_versions/* isPrerelease */.V1)(footer.version))
        return { version: footer.version, reason };
    if (policy.prerelease)
        return { version: prereleaseOf(situation, policy.prerelease, target), reason };
    return { version: policy.identifiers.length > 0 ? `${target}+${policy.identifiers.join(".")}` : target, reason };
}
function nextVersion(situation, overrides) {
    if (overrides.version)
        return fromVersionInput(overrides.version, situation.baseline);
    const footer = overrides.bump ? undefined : findFooter(situation);
    if (footer === "released")
        return { version: null, reason: "No release: this commit already has the version that it asks for." };
    return fromChanges(situation, overrides, footer);
}
/** A version for a build that is not released, such as 1.3.0-fix-login.4.g1a2b3c4. */
function snapshotVersion(situation, overrides, warnings) {
    const { history, baseline, unstable } = situation;
    const { policy, isUnstable } = baseline;
    let asked = overrides.version;
    try {
        const footer = overrides.bump ? undefined : findFooter(situation);
        asked ??= footer === "released" ? undefined : footer?.version;
    }
    catch (error) {
        if (!(error instanceof errors/* ReleaseError */.K2))
            throw error;
        warnings.push(error.message);
    }
    const core = (0,plan_versions/* coreOf */.z2)(asked ?? bumped(situation, overrides.bump ?? (0,plan_bump/* strongest */.yX)(unstable.changes)?.bump));
    if (policy.prerelease)
        return prereleaseOf(situation, policy.prerelease, core);
    const usual = [
        (0,branches/* toIdentifier */.L)(history.branch ?? ""),
        (0,graph/* inOrder */.al)(history.graph, [history.head]).filter(isUnstable).length,
        `g${(0,words/* shortSha */.Fu)(history.head)}`,
    ];
    return `${core}-${(policy.identifiers.length > 0 ? policy.identifiers : usual).join(".")}`;
}

;// CONCATENATED MODULE: ./src/plan/decide.ts






/** The decision that nothing is released. */
function current({ settings, baseline, recent }, reason) {
    const { previous, stable, rewrite, policy } = baseline;
    const version = (0,plan_baseline/* previousVersion */.CO)(baseline);
    const rewritten = stable &&
        rewrite &&
        `History was rewritten: this branch no longer has ${stable.name}. Going on from its equivalent, commit ${(0,words/* shortSha */.Fu)(rewrite.equivalent)}.`;
    return {
        package: settings,
        release: "none",
        pending: false,
        bump: "none",
        previousVersion: version ?? null,
        previousTag: previous?.name ?? null,
        version: version ?? "0.0.0",
        tag: (0,plan_versions/* formatTag */._3)(settings.tagFormat, version ?? "0.0.0"),
        sha: previous?.sha ?? null,
        channel: previous && (0,guards/* isOfLine */.ut)(previous, policy) ? policy.channel : null,
        policy,
        reason,
        changes: recent.changes,
        ignored: recent.ignored,
        warnings: [...recent.warnings, ...(rewritten ? [rewritten] : [])],
    };
}
/** Between two stable versions the numbers tell; otherwise the changes do. */
function bumpTo(version, { baseline, recent }, requested) {
    const previous = (0,plan_baseline/* previousVersion */.CO)(baseline);
    const byNumbers = (0,plan_versions/* bumpBetween */.HQ)(previous ?? "0.0.0", version);
    const asked = requested ?? (0,plan_bump/* strongest */.yX)(recent.changes)?.bump ?? "none";
    return asked === "none" || (previous && (0,plan_versions/* coreOf */.z2)(previous) !== (0,plan_versions/* coreOf */.z2)(version)) ? byNumbers : asked;
}
function withVersion(situation, version, reason, request) {
    const { history, settings, baseline } = situation;
    const { policy } = baseline;
    const isPolicys = (0,plan_versions/* isPrerelease */.V1)(version)
        ? policy.prerelease !== null && version.includes(`-${policy.prerelease}.`)
        : !policy.prerelease;
    return {
        ...current(situation, reason),
        bump: bumpTo(version, situation, request.bump),
        version,
        tag: (0,plan_versions/* formatTag */._3)(settings.tagFormat, version),
        sha: history.head,
        channel: isPolicys ? policy.channel : (0,plan_versions/* channelOf */.ts)(version),
    };
}
function pinnedVersion(situation, { versions, by }) {
    const { settings, baseline, recent } = situation;
    const version = versions.get(settings.name);
    if (version === undefined)
        return { version: null, reason: `No release: ${by} did not include it.` };
    const { previous } = baseline;
    if (previous && (0,plan_versions/* compareVersions */.Zy)(version, previous.version) <= 0) {
        return {
            version: null,
            reason: `No release: ${by} named ${version}, and ${previous.name} has been released since.`,
        };
    }
    const asked = (0,plan_bump/* strongest */.yX)(recent.changes);
    if (previous && asked && !(0,plan_versions/* isPrerelease */.V1)(version) && (0,plan_bump/* isHigher */.kW)(asked.bump, (0,plan_versions/* bumpBetween */.HQ)(previous.version, version))) {
        recent.warnings.push(`${(0,words/* capitalized */.l2)(by)} named ${(0,plan_versions/* formatTag */._3)(settings.tagFormat, version)}, which stands, although "${asked.title}" now asks for a ${asked.bump} release.`);
    }
    return { version, reason: `${(0,words/* capitalized */.l2)(by)} named ${version}.` };
}
/** One package's decision. `groupVersion` is the one that its group has settled on. */
function decide(situation, request, groupVersion) {
    const { history, settings, baseline } = situation;
    const { existing, policy } = baseline;
    const asked = request.existing?.get(settings.name);
    if (asked && existing) {
        const state = asked.pending
            ? "is tagged, and its release is still to be finished"
            : "is the release of this commit";
        const described = withVersion(situation, existing.version, `${existing.name} ${state}.`, {});
        return { ...described, release: "existing", pending: asked.pending, sha: existing.sha };
    }
    const hold = request.hold ?? (history.branch === null ? policy.untagged : undefined);
    if (hold)
        return current(situation, `No release: ${hold}.`);
    if (policy.untagged) {
        const version = snapshotVersion(situation, request, situation.recent.warnings);
        const snapshot = withVersion(situation, version, `No release: ${policy.untagged}, so the version is a snapshot.`, request);
        return { ...snapshot, release: "snapshot", bump: "none", channel: policy.channel };
    }
    const newer = (0,guards/* supersedingRelease */.pE)(history, baseline);
    const place = newer?.sha === history.head ? "on this commit, already has it all" : "on a newer commit, already contains this one";
    if (newer)
        return current(situation, `No release: ${newer.name}, ${place}.`);
    const { version, reason } = request.pinned
        ? pinnedVersion(situation, request.pinned)
        : nextVersion(situation, request);
    if (version === null)
        return current(situation, reason);
    return { ...withVersion(situation, groupVersion ?? version, reason, request), release: "new", pending: true };
}
/** Checks a version once it is final, which in a monorepo it is only when all packages have been decided. */
function verified(decision, situation) {
    const { baseline, settings } = situation;
    const { release, version } = decision;
    if (release !== "new")
        return decision;
    (0,guards/* assertInRange */.fl)(version, situation);
    (0,guards/* assertUnused */.fz)(version, baseline);
    const isFirst = !(0,plan_baseline/* previousVersion */.CO)(baseline) && (0,plan_versions/* coreOf */.z2)(version) === settings.initialVersion;
    const hasOwnPrereleases = baseline.tags.some((tag) => (0,plan_versions/* coreOf */.z2)(tag.version) === (0,plan_versions/* coreOf */.z2)(version));
    return isFirst && !hasOwnPrereleases
        ? { ...decision, warnings: [...decision.warnings, ...(0,guards/* doubtFirstRelease */.KZ)(situation)] }
        : decision;
}

// EXTERNAL MODULE: ./src/plan/dependents.ts
var dependents = __nccwpck_require__(6127);
// EXTERNAL MODULE: ./src/plan/grammar.ts + 7 modules
var grammar = __nccwpck_require__(5339);
// EXTERNAL MODULE: ./src/plan/ownership.ts
var plan_ownership = __nccwpck_require__(9742);
// EXTERNAL MODULE: ./src/plan/release-commits.ts
var release_commits = __nccwpck_require__(3357);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: ./src/plan/references.ts
var references = __nccwpck_require__(7469);
// EXTERNAL MODULE: ./src/plan/reverted.ts
var plan_reverted = __nccwpck_require__(156);
;// CONCATENATED MODULE: ./src/plan/cancel-reverts.ts






function hasTitle({ message }, title) {
    // A number in the quoted title tells apart two changes that are otherwise called the same.
    return message.header === title || (0,references/* withoutPullRequestNumber */.Qb)(message.header) === title;
}
const numberOf = ({ pullRequest, message }) => pullRequest?.number ?? (0,references/* pullRequestNamedIn */.RX)(message.header);
/** A long history has thousands of reverts, too many for each to go through all commits. */
function indexOf(entries) {
    const named = new Set(entries.flatMap(({ message }) => message.reverts?.title ?? []));
    const index = new Map();
    for (const [position, entry] of entries.entries()) {
        const { commit, message, pullRequest } = entry;
        const titles = (0,collections/* unique */.Am)([
            message.header,
            (0,references/* withoutPullRequestNumber */.Qb)(message.header),
            pullRequest?.title ?? message.header,
        ]);
        const number = numberOf(entry);
        const keys = [
            `hash ${(0,words/* shortSha */.Fu)(commit.sha)}`,
            ...titles.filter((title) => named.has(title)).map((title) => `title ${title}`),
            ...(number === undefined ? [] : [`number ${number}`]),
        ];
        for (const key of keys)
            if (!index.get(key)?.push(position))
                index.set(key, [position]);
    }
    return index;
}
const merges = new WeakMap();
/** In a monorepo a merge commit belongs to no package, so it is looked for among all. */
function mergeNamed(start, { commits }) {
    const known = merges.get(commits) ??
        (0,collections/* groupBy */.$z)([...commits.values()].filter(({ parents }) => parents.length > 1), ({ sha }) => (0,words/* shortSha */.Fu)(sha));
    merges.set(commits, known);
    return known.get((0,words/* shortSha */.Fu)(start))?.find(({ sha }) => sha.startsWith(start));
}
function findUndone(revert, reverted, earlier, history) {
    const withHash = (start) => earlier("hash", (0,words/* shortSha */.Fu)(start)).find(({ commit }) => commit.sha.startsWith(start));
    const entriesAt = (shas) => (0,collections/* unique */.Am)(shas).flatMap((sha) => earlier("hash", (0,words/* shortSha */.Fu)(sha)).filter(({ commit }) => commit.sha === sha));
    const withMerged = (targets) => entriesAt(targets.flatMap((sha) => (0,graph/* broughtBy */.dB)(history.graph, sha)));
    const named = reverted.shas.map((start) => withHash(start)?.commit ?? mergeNamed(start, history));
    const [first, ...merged] = named[0]?.parents ?? [];
    const kept = merged.find((sha) => reverted.mainline && sha.startsWith(reverted.mainline));
    if (first && kept) {
        // "git revert -m 2" keeps what was merged, and undoes the branch's own side, which may have been released.
        const undone = (0,graph/* rangeOf */.be)(history.graph, [first, ...merged], [kept]);
        return { entries: entriesAt(undone), whole: undone.every((sha) => history.commits.has(sha)) };
    }
    const byHash = named.map((commit) => withMerged(commit ? [commit.sha] : []));
    if (byHash.some((entries) => entries.length > 0))
        return { entries: byHash.flat(), whole: byHash.every((entries) => entries.length > 0) };
    if (reverted.title === "")
        return { entries: [], whole: false };
    if (reverted.shas.length > 0) {
        // A rebase merge changes the hashes, so within one pull request the title still finds the commit.
        const siblings = earlier("title", reverted.title).filter(({ pullRequest }) => pullRequest && pullRequest.number === revert.pullRequest?.number);
        return { entries: siblings.filter((entry) => hasTitle(entry, reverted.title)).slice(-1), whole: true };
    }
    const number = reverted.pullRequest ?? (0,plan_reverted/* revertedPullRequest */.UQ)(revert.pullRequest?.body ?? "", history.repository);
    if (number !== undefined)
        return { entries: withMerged(earlier("number", number).map(({ commit }) => commit.sha)), whole: true };
    const sameTitle = earlier("title", reverted.title).at(-1);
    if (!sameTitle)
        return { entries: [], whole: false };
    const { pullRequest } = sameTitle;
    if (pullRequest?.title !== reverted.title)
        return { entries: [sameTitle], whole: true };
    return { entries: earlier("number", pullRequest.number).filter((entry) => entry.pullRequest), whole: true };
}
/** The commits that cancel each other, each with the reason. */
function cancelReverts(entries, history) {
    const cancelled = new Map();
    if (!entries.some(({ message }) => message.reverts))
        return cancelled;
    const index = indexOf(entries);
    // Newest first, so that a revert which is itself reverted undoes nothing.
    for (const [position, revert] of [...entries.entries()].reverse()) {
        const reverted = revert.message.reverts;
        if (!reverted || cancelled.has(revert))
            continue;
        // A pull request that is titled as a revert repeats its own commit's words in its merge commit.
        if (revert.commit.parents.length > 1 && reverted.shas.length === 0)
            continue;
        const earlier = (by, value) => (index.get(`${by} ${value}`) ?? [])
            .flatMap((at) => (at < position && entries[at]) || [])
            .filter((entry) => !cancelled.has(entry));
        const { entries: undone, whole } = findUndone(revert, reverted, earlier, history);
        const target = undone.findLast((entry) => !(0,plan_entries/* isBareMerge */.hr)(entry)) ?? undone[0];
        if (!target)
            continue;
        for (const entry of undone)
            cancelled.set(entry, `reverted by ${(0,words/* shortSha */.Fu)(revert.commit.sha)}`);
        if (whole && reverted.isPure && !revert.message.breaking)
            cancelled.set(revert, `reverts ${(0,words/* shortSha */.Fu)(target.commit.sha)}, which was never released`);
    }
    return cancelled;
}

// EXTERNAL MODULE: ./src/plan/describe-change.ts
var describe_change = __nccwpck_require__(4167);
;// CONCATENATED MODULE: ./src/plan/collect-changes.ts





function ignore({ commit, message }, why) {
    return { title: (0,words/* shorten */.ml)(message.header, 300), commits: [commit.sha], why };
}
/** Turns the commits of a range into changes, and says what was left out and why. */
function collectChanges(all, settings, history) {
    const entries = all.filter(({ commit, pullRequest }) => !(0,release_commits/* isReleaseCommit */.N$)(commit, pullRequest));
    const cancelled = cancelReverts(entries, history);
    const result = { changes: [], ignored: [], warnings: [], standing: [] };
    for (const group of (0,plan_entries/* groupIntoChanges */.fQ)(entries)) {
        const rest = group.filter((entry) => !cancelled.has(entry));
        for (const entry of group) {
            const why = cancelled.get(entry);
            if (why)
                result.ignored.push(ignore(entry, why));
        }
        const isUndone = rest.length < group.length && rest.every(({ commit }) => commit.parents.length > 1);
        if (isUndone || rest.every((entry) => (0,plan_entries/* isBareMerge */.hr)(entry) && !entry.pullRequest)) {
            const why = settings.firstParent && !isUndone
                ? "with firstParent, the merged commits are not read, and the merge's own message says nothing"
                : "a merge commit adds nothing of its own";
            result.ignored.push(...rest.map((entry) => ignore(entry, why)));
            continue;
        }
        const { change, ignored, warnings } = (0,describe_change/* describeChange */.u)(rest, settings, history);
        result.changes.push(change);
        result.ignored.push(...ignored);
        result.warnings.push(...warnings);
    }
    result.standing = entries.filter((entry) => !cancelled.has(entry));
    return result;
}

;// CONCATENATED MODULE: ./src/plan/situation.ts







/** Commits that touch other packages but name this one in a footer, in their place among its own. */
function withAddressed(own, history, settings, addressed) {
    const entries = (0,plan_entries/* entriesOf */.Mc)(history, addressed, settings.grammar).filter(({ commit, message, pullRequest }) => message.releaseAs.some((value) => value.startsWith(`${settings.name}@`)) && !(0,release_commits/* isReleaseCommit */.N$)(commit, pullRequest));
    if (entries.length === 0)
        return own;
    const bySha = new Map([...entries, ...own].map((entry) => [entry.commit.sha, entry]));
    return (0,graph/* inOrder */.al)(history.graph, [history.head]).flatMap((sha) => bySha.get(sha) ?? []);
}
function survey(history, settings, packages, existingTag) {
    const baseline = (0,plan_baseline/* findBaseline */.Xn)(history, settings, existingTag);
    const ownership = settings.territory && (0,plan_ownership/* ownershipOf */.V)(history, packages);
    const commits = ownership?.commits.get(settings.name) ?? (0,graph/* inOrder */.al)(history.graph, [history.head]);
    const staysBelowOne = settings.zeroMajor === "stay" && (0,plan_versions/* partsOf */.CI)(baseline.stable?.version ?? settings.initialVersion).major === 0;
    const collect = (isWanted) => {
        const collected = collectChanges((0,plan_entries/* entriesOf */.Mc)(history, commits.filter(isWanted), settings.grammar), { ...settings, staysBelowOne }, history);
        return ownership
            ? {
                ...collected,
                standing: withAddressed(collected.standing, history, settings, ownership.addressed.filter(isWanted)),
            }
            : collected;
    };
    const recent = collect(baseline.isRecent);
    return {
        history,
        settings,
        baseline,
        recent,
        unstable: baseline.isRecent === baseline.isUnstable ? recent : collect(baseline.isUnstable),
    };
}
function withInduced(situation, induced) {
    const extend = (collected) => ({
        ...collected,
        changes: [...collected.changes, ...induced],
        warnings: [...collected.warnings],
    });
    return { ...situation, recent: extend(situation.recent), unstable: extend(situation.unstable) };
}

;// CONCATENATED MODULE: ./src/plan/plan-release.ts












/** The packages that a requested version is meant for: the named one, or else the only one, the only group or the root. */
function addressees(packages, { package: name, version }) {
    const [first] = packages;
    const isOne = packages.length === 1 || packages.every(({ group }) => group !== undefined && group === first?.group);
    const found = name === undefined && isOne
        ? packages
        : packages.filter((each) => (name === undefined ? each.path === "." : each.name === name));
    if (found.length > 0)
        return found;
    const names = packages.map((each) => each.name);
    throw new errors/* UsageError */.eb(name === undefined
        ? `There are several packages, so ${version ?? ""} alone does not say which is meant.`
        : `There is no package "${name}".`, `${name ? (0,suggest/* didYouMean */.a)(name, names) : ""}Write it as ${first?.name ?? "name"}@${version ?? ""}.`);
}
/** A package that got a prerelease for its dependency's sake follows that to a stable version too. */
function isLeftOnPrerelease({ baseline: { tags, reachable, policy } }) {
    const highest = tags.find(({ sha }) => reachable.has(sha));
    return !policy.prerelease && highest !== undefined && !(0,plan_versions/* isStable */.MQ)(highest);
}
/** New footers that name a package which does not exist. */
function misaddressed(history, situations) {
    const packages = situations.map(({ settings }) => settings);
    if (!packages[0]?.territory)
        return [];
    const fresh = (0,plan_ownership/* ownershipOf */.V)(history, packages).addressed.filter((sha) => situations.every(({ baseline }) => baseline.isRecent(sha)));
    const named = (0,plan_entries/* entriesOf */.Mc)(history, fresh, grammar/* CONVENTIONAL */.XI).flatMap(({ message }) => message.releaseAs);
    const unknown = named.filter((value) => value.includes("@") && !packages.some(({ name }) => value.startsWith(`${name}@`)));
    return unknown.map((value) => `"Release-As: ${(0,words/* shorten */.ml)(value, 80)}" names no package that is released, and is ignored.`);
}
function planAll(history, packages, request) {
    const situations = new Map(packages.map((each) => [each.name, survey(history, each, packages, request.existing?.get(each.name)?.tag)]));
    const situationOf = ({ name }) => situations.get(name);
    const versioned = request.version ? addressees(packages, request) : [];
    const replan = (settings, induced, groupVersion) => {
        const situation = situationOf(settings);
        const { existing } = situation.baseline;
        // Among several packages, a requested bump is for those that have changed.
        const isUntouched = packages.length > 1 && situation.recent.changes.length === 0;
        const own = {
            ...request,
            version: versioned.includes(settings) ? request.version : undefined,
            bump: isUntouched ? undefined : request.bump,
        };
        const changes = existing ? (0,dependents/* releasedAlongside */.SM)(settings, packages, history.tags, existing.sha) : induced;
        return decide(withInduced(situation, changes), own, groupVersion);
    };
    const decisions = (0,dependents/* spreadReleases */.qg)(packages, packages.map((each) => replan(each, [])), replan, (each) => isLeftOnPrerelease(situationOf(each)));
    decisions[0]?.warnings.push(...misaddressed(history, [...situations.values()]));
    return decisions.map((decision) => verified(decision, situationOf(decision.package)));
}
/** The one way to compute versions: a pure function of history, settings and overrides. */
function planRelease(history, packages, request = {}) {
    const mayAgree = packages.some(({ byPullRequest }) => byPullRequest) && !request.hold;
    const agreement = mayAgree ? (0,release_commits/* findAgreement */.qV)(history, (0,graph/* inOrder */.al)(history.graph, [history.head])) : undefined;
    if (!agreement)
        return planAll(history, packages, request);
    const tags = agreement.tags.map((name) => ({ name, sha: "", object: "" }));
    const versions = new Map(packages.flatMap(({ name, tagFormat }) => (0,plan_versions/* versionTags */.OP)(tags, tagFormat).map(({ version }) => [name, version])));
    const pinned = { versions, by: `the release pull request #${agreement.pullRequest}` };
    const decisions = planAll({ ...history, head: agreement.sha }, packages, { pinned });
    if (decisions.some(({ pending }) => pending))
        return decisions.map((decision) => ({ ...decision, agreed: agreement.pullRequest }));
    const usual = planAll(history, packages, request);
    const isFresh = agreement.sha === history.head;
    if (isFresh)
        usual[0]?.warnings.push(`The release pull request #${agreement.pullRequest} was out of date. It released nothing, but its files name ${agreement.tags.join(", ")}.`);
    return usual;
}


/***/ }),

/***/ 1240:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)$/s;
// Code spans come first, so that a tag which is only talked about opens nothing.
const MARKUP = /(`[^`]{1,200}`|<!--|-->|<details(?:\s[^<>]{0,200})?>|<\/details>)/i;
/** Splits Markdown or a commit message into lines, in one pass however long it is. */
function readLines(text) {
    let fence;
    let inComment = false;
    let details = 0;
    const lines = text.split(/\r\n?|\n/);
    const lastComment = text.includes("<!--") ? lines.findLastIndex((line) => line.includes("-->")) : -1;
    const lastDetails = /<details/i.test(text) ? lines.findLastIndex((line) => /<\/details>/i.test(line)) : -1;
    const proseOf = (line, at) => {
        let prose = "";
        // In mid-sentence and never closed, it is a word and not markup.
        const opens = (lastClosed) => at <= lastClosed || !/\S/.test(prose);
        for (const [index, part] of line.split(MARKUP).entries()) {
            const markup = index % 2 === 1 && !part.startsWith("`") ? part.toLowerCase() : "";
            if (inComment)
                inComment = markup !== "-->";
            else if (markup === "<!--" && opens(lastComment))
                inComment = true;
            else if (markup.startsWith("<details") && opens(lastDetails))
                details += 1;
            else if (markup === "</details>")
                details = Math.max(0, details - 1);
            else if (details === 0)
                prose += part;
        }
        return prose;
    };
    return lines.map((line, at) => {
        const [, marks, rest = ""] = FENCE.exec(line) ?? [];
        if (fence) {
            if (marks?.startsWith(fence) && rest.trim() === "")
                fence = undefined;
            return { text: line, prose: "", fenced: true };
        }
        if (marks && !inComment && !(marks.startsWith("`") && rest.includes("`"))) {
            fence = marks;
            return { text: line, prose: "", fenced: true };
        }
        const prose = proseOf(line, at);
        return { text: line, prose: /^[ \t]*>/.test(line) ? "" : prose, fenced: false };
    });
}


/***/ }),

/***/ 69:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ isLinked),
/* harmony export */   SW: () => (/* binding */ DEPENDENCY_KINDS),
/* harmony export */   k8: () => (/* binding */ publishedRange),
/* harmony export */   p6: () => (/* binding */ moveRange)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _pep440_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7704);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3390);




const DEPENDENCY_KINDS = [
    "dependencies",
    "devDependencies",
    "peerDependencies",
    "optionalDependencies",
];
/** A specifier that leads to the package by its place, and that only this repository understands. */
const isLinked = (written) => /^(?:workspace|catalog|file|link|portal):/.test(written);
function pythonClause(clause) {
    const [, operator = "", version = ""] = /^\s*(===?|~=|!=|[<>]=?)\s*(\S+?)\s*$/.exec(clause) ?? [];
    if (operator === "!=" || operator === "")
        return "";
    if (version.endsWith(".*"))
        return version.replace("*", "x");
    const semantic = (0,_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .fromPep440 */ .ST)(version) ?? version;
    if (operator !== "~=")
        return `${operator.replace(/^=+$/, "")}${semantic}`;
    return version.split(".").length > 2 ? `~${semantic}` : `>=${semantic} <${parseInt(version) + 1}.0.0`;
}
/** What `workspace:^` and the like become when a package is published beside this version of its dependency. */
function publishedRange(written, version) {
    const range = written.replace(/^workspace:/, "");
    if (range === "^" || range === "~")
        return `${range}${version}`;
    return range === "*" || range === "" || !written.startsWith("workspace:") || !semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(range) ? version : range;
}
/** The range in npm's dialect, or null if it does not lead to the package in this repository. */
function comparable({ written, dialect }, previous) {
    if (dialect === "python")
        return written.split(",").map(pythonClause).join(" ");
    if (dialect === "cargo")
        return written === ""
            ? previous
            : written
                .split(",")
                .map((clause) => clause.trim().replace(/^(?=\d[^*]*$)/, "^"))
                .join(" ");
    return isLinked(written) ? publishedRange(written, previous) : semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1___default()(written) && written;
}
/** `~1.0.0` becomes `~1.1.0`, and `1.x` becomes `2.x`. */
function inStyleOf(written, version) {
    const [, operator = "^", numbers = "0.0.0"] = /^([~^=]|>=|)\s*v?(\d+(?:\.(?:\d+|[xX*])){0,2})(?:-[\w.-]+)?$/.exec(written.trim()) ?? [];
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(version))
        return `${operator || (/^\d+\.\d+\.\d+$/.test(numbers) ? "" : "^")}${version}`;
    const parts = (0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBuild */ .DD)(version).split(".");
    return `${operator}${numbers
        .split(".")
        .map((part, index) => (/\d/.test(part) ? parts[index] : part))
        .join(".")}`;
}
function rewritten({ written, dialect }, version, { update, prefix }) {
    if (dialect === "python") {
        const [, operator = ">=", numbers = ""] = /^\s*(==|~=|>=)\s*([\w.]+)\s*$/.exec(written) ?? [];
        const isShort = operator === "~=" && numbers.split(".").length === 2 && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(version);
        return `${operator}${isShort ? version.split(".", 2).join(".") : (0,_pep440_js__WEBPACK_IMPORTED_MODULE_2__/* .toPep440 */ .tj)(version)}`;
    }
    // In Cargo a bare version is a caret range, so a pin has to keep its sign.
    return update === "inherit" || (dialect === "cargo" && /^=[^,]*$/.test(written))
        ? inStyleOf(written, version)
        : `${prefix}${version}`;
}
/** Whether a dependency's new version moves the requirement, and its new text unless that stays as it is written. */
function moveRange(requirement, previous, version, settings) {
    const { written, dialect } = requirement;
    const range = comparable(requirement, previous ?? "0.0.0");
    if (range === null)
        return { moves: false };
    // A range that names a prerelease holds for the stable version too, but should not be published with it.
    const holds = semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0___default()(version, range) && !(/\d-[a-z]/i.test(range) && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(version));
    if (settings.update !== "override" && holds)
        return { moves: false };
    const staysAsWritten = isLinked(written) || (written === "" && dialect !== "npm");
    return { moves: true, text: staysAsWritten ? undefined : rewritten(requirement, version, settings) };
}


/***/ }),

/***/ 7469:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Po: () => (/* binding */ referenceTo),
/* harmony export */   Qb: () => (/* binding */ withoutPullRequestNumber),
/* harmony export */   RX: () => (/* binding */ pullRequestNamedIn),
/* harmony export */   TD: () => (/* binding */ nameOfPullRequest),
/* harmony export */   Ub: () => (/* binding */ MAX_REFERENCES),
/* harmony export */   yU: () => (/* binding */ findReferences)
/* harmony export */ });
/** Each costs a look-up, and a message can be megabytes long. */
const MAX_REFERENCES = 250;
const NO_REFERENCES = { closes: [], mentions: [] };
const LARGEST_NUMBER = 2 ** 31 - 1;
const KEYWORD = String.raw `(?<keyword>\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]{1,9})?`;
const SLUG = String.raw `[\w-]{1,100}/[\w.-]{1,100}`;
const SHORT = String.raw `(?<![\w&/.-])(?<slug>${SLUG})?#`;
const LONG = String.raw `(?<url>https?://[\w.:-]{1,200}/${SLUG})/issues/`;
const REFERENCE = new RegExp(String.raw `${KEYWORD}(?:${SHORT}|${LONG})(?<number>[1-9]\d{0,9})(?!\w)`, "gi");
/** The numbers in this repository that a text closes or mentions. */
function findReferences(lines, repository) {
    const ours = repository ? [repository.slug, `${repository.serverUrl}/${repository.slug}`] : [];
    const closes = new Set();
    const mentions = new Set();
    for (const { prose } of lines) {
        if (!prose.includes("#") && !prose.includes("/issues/"))
            continue;
        for (const { groups = {} } of prose.replace(/`[^`]{1,200}`/g, " ").matchAll(REFERENCE)) {
            const place = (groups.slug ?? groups.url)?.toLowerCase();
            const number = Number(groups.number);
            if (number > LARGEST_NUMBER || (place && !ours.some((name) => name.toLowerCase() === place)))
                continue;
            (groups.keyword ? closes : mentions).add(number);
        }
    }
    return closes.size + mentions.size === 0 ? NO_REFERENCES : { closes: [...closes], mentions: [...mentions] };
}
/** The pull request that GitHub names in the first line of a squash or merge commit. */
function pullRequestNamedIn(header) {
    const [, merged, squashed] = /^Merge pull request #(\d{1,10})\b|\(#(\d{1,10})\)$/.exec(header) ?? [];
    const number = Number(merged ?? squashed);
    return number >= 1 && number <= LARGEST_NUMBER ? number : undefined;
}
function withoutPullRequestNumber(header) {
    return header.replace(/ ?\(#\d{1,10}\)$/, "");
}
function referenceTo({ number, isMergeRequest }) {
    return `${isMergeRequest ? "!" : "#"}${number}`;
}
function nameOfPullRequest(pullRequest) {
    return `${pullRequest.isMergeRequest ? "merge" : "pull"} request ${referenceTo(pullRequest)}`;
}


/***/ }),

/***/ 3357:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N$: () => (/* binding */ isReleaseCommit),
/* harmony export */   k6: () => (/* binding */ RELEASE_TRAILER),
/* harmony export */   m4: () => (/* binding */ releaseMarker),
/* harmony export */   mJ: () => (/* binding */ releaseTrailers),
/* harmony export */   qV: () => (/* binding */ findAgreement),
/* harmony export */   sM: () => (/* binding */ BRANCH_PREFIX)
/* harmony export */ });
// Users' repositories store these words, so their spelling never changes.
const RELEASE_TRAILER = "Released-By: release-action";
const BRANCH_PREFIX = "release-action/";
const TAG_TRAILER = "Release-Tag: ";
const MARKER = /^<!-- release-action:release (\{.*\}) -->/;
/** The trailers that end a release commit's message. */
function releaseTrailers(tags) {
    return [RELEASE_TRAILER, ...tags.map((tag) => `${TAG_TRAILER}${tag}`)].join("\n");
}
/** The first line of a release pull request. */
function releaseMarker(tags) {
    return `<!-- release-action:release ${JSON.stringify({ tags }).replaceAll(">", "\\u003e")} -->`;
}
function tagsInMarker(body) {
    try {
        const { tags } = JSON.parse(MARKER.exec(body)?.[1] ?? "{}");
        return Array.isArray(tags) ? tags.map(String) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Anyone can copy the marker or name a fork's branch alike, but only those who may push here can make such a branch. */
function isReleasePullRequest(pullRequest) {
    return pullRequest?.ownBranch === `${BRANCH_PREFIX}${pullRequest?.base ?? ""}`;
}
/** Ours neither cause a release nor appear in notes. The trailer in someone else's pull request hides nothing. */
function isReleaseCommit({ message }, pullRequest) {
    if (pullRequest)
        return isReleasePullRequest(pullRequest);
    return message.includes(RELEASE_TRAILER) && new RegExp(`^${RELEASE_TRAILER}$`, "m").test(message);
}
/** The newest merged release pull request, if its tags are still to be made. */
function findAgreement({ commits, pullRequests, tags: existing, branch }, contained) {
    const sha = contained.findLast((each) => pullRequests.get(each)?.ownBranch === `${BRANCH_PREFIX}${branch ?? ""}`);
    const pullRequest = sha && pullRequests.get(sha);
    if (!sha || !pullRequest)
        return undefined;
    // The commit is what was merged; its description may be a step behind, if the run that updated both was interrupted.
    const messages = contained
        .filter((each) => pullRequests.get(each) === pullRequest)
        .map((each) => commits.get(each)?.message ?? "");
    const trailers = messages.flatMap((message) => message.split(/\r?\n/)).filter((line) => line.startsWith(TAG_TRAILER));
    const tags = trailers.length > 0
        ? trailers.map((line) => line.slice(TAG_TRAILER.length).trim())
        : tagsInMarker(pullRequest.body);
    const isDone = tags?.some((name) => existing.some((tag) => tag.name === name)) ?? true;
    return tags && !isDone ? { pullRequest: pullRequest.number, sha, tags } : undefined;
}


/***/ }),

/***/ 156:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QR: () => (/* binding */ revertedTitle),
/* harmony export */   UQ: () => (/* binding */ revertedPullRequest),
/* harmony export */   hF: () => (/* binding */ revertedBy)
/* harmony export */ });
/** The title that a revert's header names, or undefined if the header is no revert's. */
function revertedTitle(header) {
    const [, quoted, conventional] = /^(?:(?:revert|reapply) "(.+)"|revert(?:\([^()]*\))?!?: +(\S.*))/i.exec(header) ?? [];
    return quoted ?? conventional;
}
/** The pull request that GitHub's revert button names. */
function revertedPullRequest(text, repository) {
    const [, slug, number] = /^Reverts ([\w.-]{1,100}\/[\w.-]{1,100})?#(\d{1,10})\.?[ \t]*$/m.exec(text) ?? [];
    const isOurs = !slug || !repository || slug.toLowerCase() === repository.slug.toLowerCase();
    return number && isOurs ? Number(number) : undefined;
}
function revertedBy(header, body, title, repository) {
    const text = body.map(({ prose }) => prose).join("\n");
    // Under a header that is no revert's, only git's own sentence counts, as a whole line.
    const sentence = title === undefined ? /^This reverts commit ([0-9a-f]{7,64})\.?$/gim : /This reverts commit\s([0-9a-f]{7,64})\b/gi;
    const named = [...text.matchAll(sentence)].map(([, sha = ""]) => sha.toLowerCase());
    if (title === undefined)
        return named.length > 0 ? { shas: named, pullRequest: undefined, title: "", isPure: false } : null;
    const refs = /^Refs: (.{7,1000})/m.exec(text)?.[1]?.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
    const addsWords = /^re\w+ "/i.test(header) && !/"(?: \(#\d+\))*$/.test(header);
    const squashesWork = /^\* (?:feat|fix|perf)\b/im.test(text);
    const pullRequest = revertedPullRequest(text, repository);
    const mainline = /, reversing\s+changes made to\s([0-9a-f]{7,64})\b/.exec(text)?.[1];
    return { shas: [...named, ...refs], mainline, pullRequest, title, isPure: !addsWords && !squashesWork };
}


/***/ }),

/***/ 860:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HL: () => (/* binding */ simulateMerge),
/* harmony export */   LA: () => (/* binding */ proposedCommits),
/* harmony export */   Y0: () => (/* binding */ MERGE_METHODS),
/* harmony export */   ZF: () => (/* binding */ DEFAULT_MERGE_SETTINGS),
/* harmony export */   pg: () => (/* binding */ unwritten),
/* harmony export */   rS: () => (/* binding */ ordinary),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9619);
/* harmony import */ var _parse_message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8726);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7469);



const MERGE_METHODS = ["squash", "merge", "rebase"];
const DEFAULT_MERGE_SETTINGS = {
    methods: MERGE_METHODS,
    squashTitle: "COMMIT_OR_PR_TITLE",
    squashBody: "COMMIT_MESSAGES",
    mergeTitle: "MERGE_MESSAGE",
    mergeBody: "PR_TITLE",
};
/** A commit that the merge has yet to write goes by the hash of the one that it is made from, with this after it. */
const UNWRITTEN = "+";
function unwritten(sha) {
    return `${sha}${UNWRITTEN}`;
}
function originOf(sha) {
    return sha.endsWith(UNWRITTEN) ? sha.slice(0, -UNWRITTEN.length) : sha;
}
/** The proposal's commits that the base lacks, oldest first. */
function proposedCommits(history, { head }) {
    return (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .rangeOf */ .be)(history.graph, [head], [history.head]).flatMap((sha) => history.commits.get(sha) ?? []);
}
/** GitHub leaves merge commits out of a squash's message, and a rebase drops them. */
function ordinary(commits) {
    return commits.filter(({ parents }) => parents.length < 2);
}
function squashed(commits, { pullRequest, settings }) {
    const lone = commits.length === 1 ? commits[0]?.message.trim() : undefined;
    const usesSubject = lone !== undefined && (!pullRequest || settings.squashTitle === "COMMIT_OR_PR_TITLE");
    const title = usesSubject ? (0,_parse_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .r)(lone) : (pullRequest?.title ?? "");
    const body = {
        COMMIT_MESSAGES: lone?.replace(/^.*/, "") ?? commits.map(({ message }) => `* ${message.trim()}`).join("\n\n"),
        PR_BODY: pullRequest?.body ?? "",
        BLANK: "",
    }[settings.squashBody];
    const overridesTitle = pullRequest !== null && title !== pullRequest.title;
    const name = overridesTitle
        ? "the only commit, whose subject a squash takes in place of the title,"
        : "the squash commit";
    return { message: `${title}${pullRequest ? ` (${(0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referenceTo */ .Po)(pullRequest)})` : ""}\n\n${body}`, name };
}
function merged({ pullRequest, settings }) {
    const name = "the merge commit";
    if (!pullRequest)
        return { message: "Merge", name };
    const { title } = pullRequest;
    const reference = (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referenceTo */ .Po)(pullRequest);
    const header = settings.mergeTitle === "PR_TITLE" ? `${title} (${reference})` : `Merge pull request ${reference}`;
    return {
        message: `${header}\n\n${{ PR_TITLE: title, PR_BODY: pullRequest.body, BLANK: "" }[settings.mergeBody]}`,
        name,
    };
}
function writtenBy(method, base, commits, proposal) {
    const { isFirstParent } = proposal;
    const made = { sha: unwritten(proposal.head), committerEmail: "", committedAt: 0 };
    if (method === "merge")
        return [
            { ...made, parents: [base, proposal.head], files: isFirstParent ? proposal.files : [], ...merged(proposal) },
        ];
    if (method === "squash")
        return [{ ...made, parents: [base], files: proposal.files, ...squashed(commits, proposal) }];
    const kept = commits.filter(({ sha }) => proposal.rebased?.has(sha) ?? true);
    return kept.map((commit, index) => {
        const before = kept[index - 1];
        return { ...commit, sha: unwritten(commit.sha), parents: [before ? unwritten(before.sha) : base] };
    });
}
/** The history as it will be after the merge, and the commits that the merge adds to it. */
function simulateMerge(history, proposal, method) {
    const proposed = proposedCommits(history, proposal);
    const written = proposed.length > 0 ? writtenBy(method, history.head, ordinary(proposed), proposal) : [];
    const landed = new Set([...(method === "merge" ? proposed : []), ...written].map(({ sha }) => sha));
    const pullRequests = new Map(history.pullRequests);
    // A release that asks the host nothing sees no pull requests. Commits that an earlier one brought stay with that one.
    if (proposal.pullRequest && history.issues) {
        for (const sha of landed)
            if (!pullRequests.has(sha))
                pullRequests.set(sha, proposal.pullRequest);
    }
    const after = {
        ...history,
        head: written.at(-1)?.sha ?? history.head,
        graph: new Map([...history.graph, ...written.map(({ sha, parents }) => [sha, parents])]),
        commits: new Map([...history.commits, ...written.map((commit) => [commit.sha, commit])]),
        pullRequests,
    };
    return { history: after, landed };
}


/***/ }),

/***/ 3390:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   DD: () => (/* binding */ withoutBuild),
/* harmony export */   GV: () => (/* binding */ increment),
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   MQ: () => (/* binding */ isStable),
/* harmony export */   OP: () => (/* binding */ versionTags),
/* harmony export */   TV: () => (/* binding */ VERSION_PLACEHOLDER),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Yy: () => (/* binding */ counterOf),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   _3: () => (/* binding */ formatTag),
/* harmony export */   aH: () => (/* binding */ cleanVersion),
/* harmony export */   h$: () => (/* binding */ isInRange),
/* harmony export */   ts: () => (/* binding */ channelOf),
/* harmony export */   z2: () => (/* binding */ coreOf)
/* harmony export */ });
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7163);
/* harmony import */ var semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8658);




const VERSION_PLACEHOLDER = "{{version}}";
/** Reads exactly a semantic version; semver itself also takes a leading `v` and blanks. */
function parseExact(text) {
    return /^\d\S*$/.test(text) ? semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(text) : null;
}
/** A version as people type it, where a leading `v` is fine, or null if it is none. */
function cleanVersion(text) {
    const version = text.trim().replace(/^v/i, "");
    return parseExact(version) ? version : null;
}
function compareVersions(left, right) {
    return new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(left).compare(right);
}
function isPrerelease(version) {
    return new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version).prerelease.length > 0;
}
/** `beta` for 1.3.0-beta.2. */
function channelOf(version) {
    const [first] = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version).prerelease;
    return typeof first === "string" ? first : null;
}
function partsOf(version) {
    const { major, minor, patch } = new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version);
    return { major, minor, patch };
}
function increment(version, bump) {
    return new (semver_classes_semver_js__WEBPACK_IMPORTED_MODULE_0___default())(version).inc(bump).version;
}
/** The highest part in which two versions differ. */
function bumpBetween(from, to) {
    const [before, after] = [partsOf(from), partsOf(to)];
    if (before.major !== after.major)
        return "major";
    return before.minor === after.minor ? "patch" : "minor";
}
function formatTag(tagFormat, version) {
    return tagFormat.split(VERSION_PLACEHOLDER).join(version);
}
const indexes = new WeakMap();
/** The tags that fit the format, highest version first. Every step and every package asks this of the same thousands. */
function versionTags(tags, tagFormat) {
    let index = indexes.get(tags);
    if (index?.byName.length !== tags.length) {
        index = { byName: tags.toSorted((left, right) => (left.name < right.name ? -1 : 1)), byFormat: new Map() };
        indexes.set(tags, index);
    }
    const fitting = index.byFormat.get(tagFormat) ?? findFitting(index.byName, tagFormat);
    index.byFormat.set(tagFormat, fitting);
    return fitting;
}
function withPrefix(byName, prefix) {
    const start = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partitionPoint */ .jz)(byName, ({ name }) => name < prefix);
    return byName.slice(start, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .partitionPoint */ .jz)(byName, ({ name }) => name < prefix || name.startsWith(prefix)));
}
/** The numbers settle nearly every pair, at a fraction of the cost of a full comparison. */
function highestFirst({ semver: left }, { semver: right }) {
    return (right.major - left.major ||
        right.minor - left.minor ||
        right.patch - left.patch ||
        right.compare(left) ||
        right.compareBuild(left));
}
function findFitting(byName, tagFormat) {
    const [prefix = "", suffix = ""] = tagFormat.split(VERSION_PLACEHOLDER);
    const fitting = [];
    for (const { name, sha, object } of withPrefix(byName, prefix)) {
        const version = name.slice(prefix.length, name.length - suffix.length);
        const semver = name.endsWith(suffix) && parseExact(version);
        if (semver)
            fitting.push({ name, sha, object, version, semver });
    }
    return fitting.sort(highestFirst);
}
function isStable(tag) {
    return tag.semver.prerelease.length === 0;
}
/** 1.3.0 for 1.3.0-beta.2. */
function coreOf(version) {
    return version.replace(/[-+].*/, "");
}
/** `beta` and 2 for 1.3.0-beta.2, whatever follows. */
function counterOf({ semver: { prerelease } }) {
    const at = prerelease.findIndex((part) => typeof part === "number");
    return at > 0 ? { channel: prerelease.slice(0, at).join("."), number: Number(prerelease[at]) } : undefined;
}
/** A prerelease is in a range if its core is. */
function isInRange(version, range) {
    return range === null || semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default()(coreOf(version), range);
}
function withoutBuild(version) {
    return version.replace(/\+.*/, "");
}


/***/ }),

/***/ 4614:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ advice)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9886);

/** Words that complete "To change it, …", if anything would. `quote` sets off what is to be typed. */
function advice({ label, labels, titlePrefixes, messagePrefixes }, quote) {
    const way = (action, choices) => choices.length > 0 ? [`${action} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(choices.map(quote), "or")}`] : [];
    const ways = [
        ...way(label === undefined ? "add the label" : `replace the label ${quote(label)} with`, labels),
        ...way("start the title with", titlePrefixes),
        ...way("reword the commits as", messagePrefixes),
    ];
    return ways.length > 0 ? ways.join(", or ") : undefined;
}


/***/ }),

/***/ 2495:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ cell),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   XL: () => (/* binding */ cutToFit),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   gV: () => (/* binding */ warningBlock),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _plan_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1240);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9886);


const MAX_LINE = 2000;
// A URL is taken whole and ends before a backtick: GitHub's own autolinker would eat one and so undo a code span.
const TOKENS = [
    /(?<span>(?<!`)(?<ticks>`+)(?!`).+?(?<!`)\k<ticks>(?!`))/,
    /(?<url>\bhttps?:\/\/[^\s<>`|]*[^\s<>`|.,;:!?)\]'"*_~])/,
    /(?<mention>(?<![A-Za-z0-9])@[A-Za-z0-9][\w-]*(?:\/[\w.-]*\w)?(?:@[\w./-]*\w)*)/,
    /(?<special>[\\*[\]<`~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|&(?=#?\w+;)|:(?=\/\/)|(?<=www)\.)/,
];
const TOKEN = new RegExp(TOKENS.map(({ source }) => source).join("|"), "gi");
const ENTITIES = { "<": "&lt;", "&": "&amp;", "`": "&#96;" };
function oneLine(text) {
    return (0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MAX_LINE).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ");
}
/** Someone's words on one line, as text: no HTML, no links in disguise, no pings. Code spans stay as written. */
function inline(text) {
    const line = oneLine(text);
    let result = "";
    let end = 0;
    for (const { 0: token, index, groups = {} } of line.matchAll(TOKEN)) {
        result += line.slice(end, index);
        end = index + token.length;
        if (groups.url)
            result += `<${token}>`;
        else if (groups.special)
            result += ENTITIES[token] ?? `\\${token}`;
        // Two code spans side by side would read as one longer run of backticks.
        else
            result += `${result.endsWith("`") ? " " : ""}${groups.span ? token : `\`${token}\``}`;
    }
    return result + line.slice(end);
}
/** Like `inline`, for text that starts a line, where it could begin a heading or a rule. */
function lineStart(text) {
    return inline(text.trim()).replace(/^((?:(?:\d+[.)]|[>+-]) *)*?)(#+(?= |$)|[=:|-](?=[=:| -]*$))/, "$1\\$2");
}
function cell(text) {
    // In a code span, a backslash before the bar would cancel the escape that is added here.
    return inline(text).replace(/\\*\|/g, (bars) => `${bars.length > 1 ? `${bars.slice(0, -1)} ` : ""}\\|`);
}
function code(text) {
    const content = oneLine(text);
    const ticks = "`".repeat(longestTicks(content) + 1);
    return content.includes("`") ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}
function link(label, url) {
    return `[${label}](${url})`;
}
function table(header, rows) {
    return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function longestTicks(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function fencedBlock([opening = "", ...rest]) {
    const content = /^\s*(?:`{3,}|~{3,})\s*$/.test(rest.at(-1) ?? "") ? rest.slice(0, -1) : rest;
    const fence = "`".repeat(Math.max(3, longestTicks(content.join("\n")) + 1));
    return [`${fence}${/[\w+-]{1,20}/.exec(opening)?.[0] ?? ""}`, ...content, fence];
}
/** Someone's paragraphs, as text. Their lists and fenced code survive. */
function paragraphs(text) {
    const result = [];
    let block = [];
    const closeBlock = () => {
        if (block.length > 0)
            result.push(...(result.at(-1) ? [""] : []), ...fencedBlock(block), "");
        block = [];
    };
    for (const line of (0,_plan_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .readLines */ .S)(text)) {
        if (line.fenced) {
            block.push(line.text);
            continue;
        }
        closeBlock();
        const [bullet = ""] = /^\s*[-*+] +(?=\S)/.exec(line.text) ?? [];
        const prose = `${bullet && "- "}${lineStart(line.text.slice(bullet.length))}`;
        if (prose !== "" || result.at(-1) !== "")
            result.push(prose);
    }
    closeBlock();
    return result.at(-1) === "" ? result.slice(0, -1) : result;
}
/** Cuts Markdown at a line so that it fits the limit with the ending, and leaves no code fence open. */
function cutToFit(markdown, limit, ending) {
    if (markdown.length <= limit)
        return markdown;
    const room = markdown.slice(0, Math.max(0, limit - ending.length - 2));
    const lines = (0,_plan_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .readLines */ .S)(room.slice(0, Math.max(0, room.lastIndexOf("\n"))));
    const kept = lines.slice(0, lines.findLastIndex(({ fenced, text }) => !fenced && text !== "") + 1);
    return `${kept.map(({ text }) => text).join("\n")}\n\n${ending}`;
}
function warningBlock(warnings) {
    return warnings.length === 0 ? [] : [`> [!WARNING]\n${warnings.map((text) => `> ${lineStart(text)}`).join("\n>\n")}`];
}


/***/ }),

/***/ 6327:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bf: () => (/* binding */ withReleaseMark),
/* harmony export */   fh: () => (/* binding */ previewMarker),
/* harmony export */   hd: () => (/* binding */ withdrawnBody),
/* harmony export */   pn: () => (/* binding */ readReleaseMark),
/* harmony export */   xc: () => (/* binding */ RELEASED_MARKER)
/* harmony export */ });
// Markers are stored in users' Releases and comments, so their spelling never changes. Each counts only as a whole,
// unindented line, where nobody's quoted words can stand.
const RELEASE_MARK = /^<!-- release-action:(unfinished|withdrawn|run \w+|announcing(?: \w+)*) -->[ \t]*$/m;
function readReleaseMark(body) {
    const [word, ...rest] = RELEASE_MARK.exec(body)?.[1]?.split(" ") ?? [];
    return {
        unfinished: word === "unfinished",
        withdrawn: word === "withdrawn",
        announcing: word === "announcing" ? rest : undefined,
        run: word === "run" ? rest[0] : undefined,
    };
}
function withReleaseMark(body, { unfinished, withdrawn, announcing, run }) {
    const text = body.replace(RELEASE_MARK, "").trimEnd();
    const mark = [
        withdrawn && "withdrawn",
        unfinished && "unfinished",
        announcing && ["announcing", ...announcing].join(" "),
        run && `run ${run}`,
    ].find(Boolean);
    return mark ? `${text}\n\n<!-- release-action:${mark} -->` : text;
}
function withdrawnBody(body) {
    return withReleaseMark(`> [!CAUTION]\n> This release was withdrawn. Do not use it.\n\n${body}`, { withdrawn: true });
}
/** The first line of a preview comment. The key tells apart the steps that comment on one pull request. */
function previewMarker(key) {
    return `<!-- release-action:preview ${key} -->`;
}
/** The first line of the comment on a released pull request or issue. */
const RELEASED_MARKER = "<!-- release-action:released -->";


/***/ }),

/***/ 1937:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  M: () => (/* binding */ NO_NOTES),
  I: () => (/* binding */ renderNotes)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(8658);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __nccwpck_require__(9886);
// EXTERNAL MODULE: ./src/render/markdown.ts
var markdown = __nccwpck_require__(2495);
;// CONCATENATED MODULE: ./src/render/links.ts


function inUrl(name) {
    return name
        .split("/")
        .map((part) => encodeURIComponent(part).replaceAll("(", "%28").replaceAll(")", "%29"))
        .join("/");
}
/** Markdown links into a repository, or plain text where its address is unknown. */
class Links {
    repository;
    constructor(repository) {
        this.repository = repository;
    }
    pullRequest(number) {
        return this.repository?.isGitLab
            ? this.to(`!${number}`, `merge_requests/${number}`)
            : this.to(`#${number}`, `pull/${number}`);
    }
    issue({ number, elsewhere }) {
        if (!elsewhere || !this.repository)
            return this.to(`#${number}`, `issues/${number}`);
        return (0,markdown/* link */.nf)(`${(0,markdown/* inline */.mG)(elsewhere)}#${number}`, `${this.repository.serverUrl}/${inUrl(elsewhere)}/${this.separator}issues/${number}`);
    }
    commit(sha) {
        return this.to((0,words/* shortSha */.Fu)(sha), `commit/${sha}`);
    }
    /** A link credits the author without the notification that a mention sends. */
    author({ login, isBot }) {
        const page = isBot ? `apps/${inUrl(login.replace(/\[bot\]$/, ""))}` : inUrl(login);
        return this.repository ? (0,markdown/* link */.nf)(`@${(0,markdown/* inline */.mG)(login)}`, `${this.repository.serverUrl}/${page}`) : (0,markdown/* inline */.mG)(login);
    }
    /** All commits up to `to`, since `from` if there is one. */
    changesUrl(from, to) {
        return this.url(from === null ? `commits/${inUrl(to)}` : `compare/${inUrl(from)}...${inUrl(to)}`);
    }
    get separator() {
        return this.repository?.isGitLab ? "-/" : "";
    }
    url(path) {
        return this.repository
            ? `${this.repository.serverUrl}/${this.repository.slug}/${this.separator}${path}`
            : undefined;
    }
    to(label, path) {
        const url = this.url(path);
        return url ? (0,markdown/* link */.nf)(label, url) : label;
    }
}

// EXTERNAL MODULE: ./src/plan/grammar.ts + 7 modules
var grammar = __nccwpck_require__(5339);
;// CONCATENATED MODULE: ./src/render/sections.ts

const BREAKING = "Breaking changes";
const DEPENDENCIES = "Dependencies";
const OTHER = "Other changes";
const DEFAULT_SECTIONS = [
    { title: "Features", types: ["feat", "feature", "new", "update", ":sparkles:"], labels: ["feature", "enhancement"] },
    {
        title: "Fixes",
        types: [
            "fix",
            "bugfix",
            "security",
            ":bug:",
            ":ambulance:",
            ":adhesive_bandage:",
            ":lock:",
            ":penguin:",
            ":apple:",
            ":checkered_flag:",
        ],
        labels: ["bug"],
    },
    { title: "Performance", types: ["perf", ":zap:", ":racehorse:"], labels: [] },
];
const HOUSEKEEPING = new Set([...grammar/* HOUSEKEEPING_TYPES */.sn, "cleanup"]);
/** Titles that tell a reader nothing: work in progress, and the commits that `npm version` makes. */
const NOISE = /^(?:(?:fixup|squash|amend)! .*|wip\W*|v?\d+\.\d+\.\d+\S*|\(no message\))$/i;
function sectionOrder(sections) {
    return [...new Set([BREAKING, ...sections.map(({ title }) => title), OTHER, DEPENDENCIES])];
}
function byLabels(labels, sections) {
    const names = labels
        .map((label) => label.toLowerCase())
        .flatMap((name) => [name, name.replace(/^(?:type|kind)(?:::|: ?|[/-])/, "")]);
    return sections.find((section) => section.labels.some((label) => names.includes(label.toLowerCase())));
}
/** The section of the notes that lists a change, if any does. */
function sectionOf(change, sections) {
    const { title, breaking, bump, types, titleType, pullRequest, issues } = change;
    if (change.induced)
        return change.induced === "dependency" ? DEPENDENCIES : undefined;
    if (breaking || bump === "major")
        return BREAKING;
    const ofType = sections.filter((section) => section.types.some((type) => types.includes(type.toLowerCase())));
    const chosen = byLabels(pullRequest?.labels ?? [], sections) ?? ofType.find(({ hidden }) => !hidden) ?? ofType[0];
    if (chosen)
        return chosen.hidden ? undefined : chosen.title;
    const isHousekeeping = (type) => type !== null && (HOUSEKEEPING.has(type) || type.startsWith(":"));
    if (bump === "none" && (isHousekeeping(titleType) || types.every(isHousekeeping) || NOISE.test(title)))
        return undefined;
    const ofIssues = byLabels(issues.flatMap(({ labels }) => labels), sections);
    return ofIssues?.hidden ? undefined : (ofIssues?.title ?? OTHER);
}

;// CONCATENATED MODULE: ./src/render/notes.ts





/** GitHub takes 125,000 characters; the rest is room for a hidden marker and a notice of withdrawal. */
const MAX_BODY = 124_800;
const MAX_EXPLANATION = 10_000;
function describe({ title, titleType, scope, description }) {
    if (titleType === "revert")
        return (0,markdown/* lineStart */.PT)(title);
    return scope?.trim() ? `**${(0,markdown/* inline */.mG)(scope.trim())}:** ${(0,markdown/* inline */.mG)(description)}` : (0,markdown/* lineStart */.PT)(description);
}
function explanationOf({ breakingNotes }) {
    return breakingNotes.length > 0 ? (0,markdown/* paragraphs */.qN)((0,words/* shorten */.ml)(breakingNotes.join("\n\n"), MAX_EXPLANATION)) : [];
}
function listItem(change, links) {
    const { pullRequest, issues } = change;
    const references = [
        ...(pullRequest ? [links.pullRequest(pullRequest.number)] : []),
        ...issues.map((issue) => links.issue(issue)),
        ...change.commits.slice(-1).map((sha) => links.commit(sha)),
    ];
    const author = pullRequest?.author ? ` by ${links.author(pullRequest.author)}` : "";
    const line = `- ${describe(change)}${references.length > 0 ? ` (${references.join(", ")})` : ""}${author}`;
    const details = change.details.map((detail) => `  - ${(0,markdown/* lineStart */.PT)(detail)}`);
    const explanation = explanationOf(change).map((text) => text && `  ${text}`);
    return [line, ...details, ...(explanation.length > 0 ? ["", ...explanation, ""] : [])].join("\n");
}
/** A change as a template sees it. Every text in it is safe Markdown already. */
function templateValues(change, links) {
    const { title, description, scope, titleType, bump, breaking, pullRequest, issues, commits } = change;
    return {
        item: listItem(change, links),
        title: (0,markdown/* lineStart */.PT)(title),
        description: (0,markdown/* lineStart */.PT)(description),
        scope: scope && (0,markdown/* inline */.mG)(scope),
        type: titleType && (0,markdown/* inline */.mG)(titleType),
        bump,
        breaking,
        explanation: explanationOf(change).join("\n"),
        pullRequest: pullRequest?.number,
        author: pullRequest?.author && (0,markdown/* inline */.mG)(pullRequest.author.login),
        issues: issues.filter(({ elsewhere }) => !elsewhere).map(({ number }) => number),
        commits,
    };
}
const NO_NOTES = { full: "", fitted: "" };
/** `upTo` is the tag or commit that the notes end at, or null if that does not exist yet. */
function renderNotes(decision, upTo, repository) {
    const { changes, previousTag, previousVersion, version, tag, channel, bump } = decision;
    const { sections: wanted = DEFAULT_SECTIONS, template } = decision.package.notes;
    const links = new Links(repository);
    const grouped = (0,collections/* groupBy */.$z)(changes, (change) => sectionOf(change, wanted));
    const sections = sectionOrder(wanted)
        .map((title) => ({ title, changes: grouped.get(title) ?? [] }))
        .filter((section) => section.changes.length > 0);
    const blocks = sections.map((section) => `### ${section.title}\n\n${section.changes
        .map((change) => listItem(change, links))
        .join("\n")
        .trimEnd()}`);
    if (blocks.length === 0)
        blocks.push("No notable changes.");
    const compareUrl = upTo === null ? undefined : links.changesUrl(previousTag, upTo);
    if (compareUrl)
        blocks.push(`**All changes:** ${(0,markdown/* link */.nf)((0,markdown/* inline */.mG)([previousTag, upTo].filter(Boolean).join("...")), compareUrl)}`);
    const notes = blocks.join("\n\n");
    const values = (listed) => listed.map((change) => templateValues(change, links));
    const full = template?.({
        name: decision.package.name,
        version,
        tag,
        previousVersion,
        previousTag,
        channel,
        bump,
        compareUrl,
        notes,
        repositoryUrl: repository && `${repository.serverUrl}/${repository.slug}`,
        sections: sections.map((section) => ({ title: section.title, changes: values(section.changes) })),
        changes: values(sections.flatMap((section) => section.changes)),
    }).trim() ?? notes;
    const rest = compareUrl ? ` ${(0,markdown/* link */.nf)("See all changes", compareUrl)}.` : "";
    return { full, fitted: (0,markdown/* cutToFit */.XL)(full, MAX_BODY, `The notes are too long to show in full.${rest}`) };
}


/***/ }),

/***/ 1491:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jf: () => (/* binding */ rootPackage),
/* harmony export */   Nw: () => (/* binding */ allNotes),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   YS: () => (/* binding */ overallReason),
/* harmony export */   gE: () => (/* binding */ notable)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8658);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9886);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2495);



function headline({ decision, released, release, headline: own }) {
    if (own)
        return own;
    const { previousVersion, version, tag, pending } = decision;
    const step = previousVersion === null ? `${version}, the first release` : `${previousVersion} → ${version}`;
    if (released)
        return `${release?.draft ? "Drafted" : release ? "Released" : "Tagged"} ${tag} (${step})`;
    if (pending)
        return `Release due: ${tag} (${step})`;
    if (decision.release === "snapshot")
        return `Nothing to release (the snapshot version is ${version})`;
    return decision.sha === null ? "Nothing to release" : `Nothing to release (the current version is ${version})`;
}
function rootPackage(packages) {
    return packages.length === 1 ? packages[0] : packages.find(({ decision }) => decision.package.path === ".");
}
/** Among several packages, those that there is something to say about. */
function notable(packages) {
    if (packages.length === 1)
        return packages;
    return packages.filter(({ decision, released }) => released || decision.pending || decision.changes.some(({ induced }) => !induced));
}
/** One sentence for all packages. */
function overallReason(packages) {
    const due = packages.filter(({ decision, released }) => released || decision.pending);
    const reasons = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(packages.map(({ decision }) => decision.reason));
    if (due.length > 0)
        return `${due.length} of ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(packages.length, "package")} ${due.length === 1 ? "gets" : "get"} a release.`;
    return reasons.length === 1
        ? (reasons[0] ?? "")
        : `No release: none of the ${packages.length} packages has a change that asks for one.`;
}
/** The notes of several packages under their names, each tag's once. */
function allNotes(packages, of = "tagNotes") {
    const byTag = [
        ...new Map(packages.filter((each) => each[of].full).map((each) => [of === "notes" ? each : each.decision.tag, each])).values(),
    ];
    if (byTag.length === 1 && packages.every(({ decision }) => decision.tag === byTag[0]?.decision.tag))
        return byTag[0]?.[of].full ?? "";
    return byTag
        .map((each) => `## ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(each.decision.release === "none" ? each.decision.package.name : each.decision.tag)}\n\n${each[of].full}`)
        .join("\n\n");
}


/***/ }),

/***/ 4976:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ inertJson),
/* harmony export */   u: () => (/* binding */ renderPlanJson)
/* harmony export */ });
function packagePlan({ decision, notes, released, release }) {
    const { pending, bump, previousVersion, previousTag, version, tag, channel, reason, ignored, warnings } = decision;
    const changes = decision.changes.map((change) => ({
        title: change.title,
        commits: change.commits,
        pullRequest: change.pullRequest?.number ?? null,
        issues: change.issues.filter(({ elsewhere }) => !elsewhere).map(({ number }) => number),
        bump: change.bump,
        why: change.why,
    }));
    const { name, path } = decision.package;
    const versions = { bump, previousVersion, previousTag, version, tag, channel };
    const url = release?.url ?? null;
    return { name, path, pending, released, ...versions, reason, notes: notes.full, url, changes, ignored, warnings };
}
function renderPlanJson({ branch, head, packages, preview }) {
    const plan = {
        schema: 1,
        branch,
        sha: head,
        mergeMethod: preview?.chosen.method,
        packages: packages.map(packagePlan),
    };
    return inertJson(plan);
}
/** The same value to a JSON parser, but no command to a runner that sees it in a log. */
function inertJson(value) {
    return JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[");
}


/***/ }),

/***/ 2500:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ previewLines),
/* harmony export */   K2: () => (/* binding */ renderPreviewComment),
/* harmony export */   tp: () => (/* binding */ previewHeadline)
/* harmony export */ });
/* unused harmony export previewBlocks */
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9886);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4614);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2495);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6327);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1491);







const MAX_COMMENT = 65_536;
const MAX_WARNINGS = 5;
const METHOD_NAMES = { squash: "Squash", merge: "Merge commit", rebase: "Rebase" };
function step({ previousVersion, version }) {
    return previousVersion === null ? `${version}, the first version` : `${previousVersion} → ${version}`;
}
/** Completes "Merging …". */
function result({ failure, decisions }) {
    const due = decisions.filter(({ pending }) => pending);
    if (failure)
        return "makes the release fail";
    if (due.length === 0)
        return "releases nothing";
    return decisions.length === 1 ? `releases ${due.map(step).join()}` : `releases ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(due.length, "package")}`;
}
/** The same, naming the versions where that only counts them. */
function detailedResult(forecast) {
    const tags = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(forecast.decisions.filter(({ pending }) => pending).map(({ tag }) => tag));
    return forecast.decisions.length > 1 && tags.length > 0 ? `releases ${tags.join(", ")}` : result(forecast);
}
function methodsDiffer({ forecasts }) {
    return new Set(forecasts.map(detailedResult)).size > 1;
}
function reasons({ failure, decisions }, waiting) {
    if (failure || decisions.length === 1)
        return [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(`${failure?.message ?? decisions[0]?.reason ?? ""} ${waiting}`)];
    const rows = decisions
        .filter(({ pending }) => pending)
        .map((decision) => [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)(decision.package.name), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)(step(decision)), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)(decision.reason)]);
    return [
        rows.length > 0 ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["Package", "Version", "Why"], rows) : "No package has a change that asks for a release.",
        ...(waiting ? [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStart */ .PT)(waiting)] : []),
    ];
}
/** Tells the pull request's own part from that of what waits on the base, where there is both. */
function shares({ chosen: { decisions, own, verdict }, base, pullRequest }) {
    const waiting = decisions
        .flatMap(({ changes }) => changes)
        .filter((change) => !own.includes(change) && !change.induced);
    if (waiting.length === 0 || !verdict)
        return "";
    const subject = pullRequest ? "This pull request" : "This branch";
    const asks = verdict.bump === "none" ? "no release" : `a ${verdict.bump} release`;
    const wait = `${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(waiting.length, "other change")} ${waiting.length === 1 ? "waits" : "wait"} on ${base}.`;
    const isReason = decisions.some(({ reason }) => reason.includes(verdict.why));
    return isReason ? wait : `${subject} alone asks for ${asks}: ${verdict.why}. ${wait}`;
}
function previewHeadline({ chosen, base }) {
    return `Merging into ${base} ${result(chosen)}`;
}
function previewLines(preview) {
    const each = preview.forecasts.map((forecast) => `  ${METHOD_NAMES[forecast.method]}: ${detailedResult(forecast)}`);
    return [shares(preview), ...(methodsDiffer(preview) ? ["The merge method matters:", ...each] : [])].filter(Boolean);
}
/** What is read at a glance, in the comment and in the job summary alike. */
function previewBlocks(preview) {
    const { chosen, forecasts, levers, problems } = preview;
    const warnings = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...problems, ...chosen.decisions.flatMap((decision) => decision.warnings)]);
    const more = warnings.length - MAX_WARNINGS;
    const rows = forecasts.map((forecast) => [
        METHOD_NAMES[forecast.method],
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)(detailedResult(forecast).replace(/^releases /, "")),
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)(forecast.failure ? (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .problemOf */ .Zw)(forecast.failure) : (forecast.verdict?.why ?? "")),
    ]);
    const way = (0,_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .advice */ .v)(levers, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY);
    return [
        `### Merging ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(result(chosen))}`,
        ...reasons(chosen, shares(preview)),
        ...(methodsDiffer(preview) ? [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["Merge method", "Releases", "Why"], rows)] : []),
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .warningBlock */ .gV)(more > 0 ? [...warnings.slice(0, MAX_WARNINGS), `The log has ${more} more.`] : warnings),
        ...(way && !chosen.failure ? [`**To change it,** ${way}.`] : []),
    ];
}
function renderPreviewComment(preview, packages, key) {
    const top = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cutToFit */ .XL)([(0,_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .previewMarker */ .fh)(key), ...previewBlocks(preview)].join("\n\n"), MAX_COMMENT / 2, "…");
    const notes = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .allNotes */ .Nw)(packages, "notes");
    if (notes === "")
        return top;
    const [open, close] = ["\n\n<details><summary>Release notes</summary>\n\n", "\n\n</details>"];
    const room = MAX_COMMENT - top.length - open.length - close.length;
    return `${top}${open}${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .cutToFit */ .XL)(notes, room, "The notes are too long to show in full.")}${close}`;
}


/***/ }),

/***/ 8658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   jz: () => (/* binding */ partitionPoint),
/* harmony export */   oE: () => (/* binding */ compact)
/* harmony export */ });
function unique(items) {
    return [...new Set(items)];
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function batches(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
/** The index of the first item that fails the test, where all that pass it come first. */
function partitionPoint(items, passes) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (passes(items[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
const NONE = [];
/** The list with no spare room, and one for all that are empty: a long history keeps a million of them. */
function compact(items) {
    return items.length === 0 ? NONE : items.slice();
}


/***/ }),

/***/ 8277:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
function decodeText(bytes) {
    const [first, second] = bytes;
    const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
    const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined && second !== 0);
    return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(bytes);
}


/***/ }),

/***/ 7700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   K2: () => (/* binding */ ReleaseError),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A failure that users can act on: the message says what happened, then what to do. */
class ReleaseError extends Error {
    constructor(problem, fix, options) {
        super(`${problem}\n${fix}`, options);
    }
}
/** A wrong flag, input or config value. The CLI exits with 2 for these. */
class UsageError extends ReleaseError {
}
function messageOf(error) {
    return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
/** The text to show for a failure, with stack traces only when debugging. */
function describeFailure(error, debug, howToDebug) {
    if (debug && error instanceof Error) {
        const cause = error.cause instanceof Error ? `\nCaused by: ${error.cause.stack ?? error.cause.message}` : "";
        return `${error.stack ?? error.message}${cause}`;
    }
    if (error instanceof ReleaseError)
        return error.message;
    return `Unexpected failure: ${messageOf(error)}\nIf it persists, ${howToDebug} and report the stack trace.`;
}
/** What happened, without the advice that follows it. */
function problemOf(error) {
    return messageOf(error).split("\n")[0] ?? "";
}


/***/ }),

/***/ 2847:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ guardedLogger),
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   tJ: () => (/* binding */ inert)
/* harmony export */ });
/** Hides secrets, also in the spellings that they take in URLs and in git's Authorization header. */
function redact(text, secrets) {
    const spellings = secrets.flatMap((secret) => secret ? [Buffer.from(`x-access-token:${secret}`).toString("base64"), encodeURIComponent(secret), secret] : []);
    const withoutUrlCredentials = text.replace(/:\/\/[^\s/@]{1,4096}@/g, "://***@");
    return spellings.reduce((result, secret) => result.replaceAll(secret, "***"), withoutUrlCredentials);
}
/**
 * Makes text inert in a log. The runner reads `::command::` at the start of a line and `##[command]` anywhere in one,
 * and terminals obey escape sequences.
 */
function inert(text) {
    return text
        .replace(/\r\n?/g, "\n")
        .replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, " ")
        .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
        .replaceAll("##[", "## [");
}
/** Wraps a destination so that nothing written to it holds a secret or acts as a command. */
function guardedLogger(destination, secrets) {
    const clean = (message) => inert(redact(message, secrets));
    return {
        debug: (message) => destination.debug(clean(message)),
        info: (message) => destination.info(clean(message)),
        warn: (message) => destination.warn(clean(message)),
        relay: (line) => destination.info(/^::(?:add-mask|group|endgroup)::/.test(line) ? redact(line, secrets) : clean(line)),
        redact: (text) => redact(text, secrets),
    };
}
/** The variables of the environment that hold this tool's secrets. */
function secretsIn(env) {
    const names = ["INPUT_TOKEN", "GITHUB_TOKEN", "GH_TOKEN", "GITLAB_TOKEN", "GL_TOKEN", "NPM_TOKEN", "NODE_AUTH_TOKEN"];
    const signing = [
        "INPUT_SIGNING-KEY",
        "INPUT_SIGNING-PASSPHRASE",
        "RELEASE_SIGNING_KEY",
        "RELEASE_SIGNING_PASSPHRASE",
    ];
    const webhooks = Object.keys(env).filter((name) => /WEBHOOK/i.test(name) && env[name]?.startsWith("http"));
    return [...names, ...signing, ...webhooks].map((name) => env[name]?.trim());
}


/***/ }),

/***/ 7719:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ relativeName),
/* harmony export */   s: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** As git and globs spell a path, on every system. */
function withSlashes(name) {
    return name.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), "/");
}
function relativeName(from, to) {
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(from, to));
}


/***/ }),

/***/ 3266:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ readIfThere)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7700);


/** Undefined if there is no such file. A monorepo has thousands to look for, where waiting for each costs more than reading it. */
function readIfThere(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : undefined;
    }
    catch (cause) {
        if (["ENOENT", "ENOTDIR", "EISDIR"].includes(cause.code ?? ""))
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot read ${file}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}`, "Make the file readable.", { cause });
    }
}


/***/ }),

/***/ 9529:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ retrying),
/* harmony export */   t: () => (/* binding */ RETRY_SECONDS)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const RETRY_SECONDS = [1, 2, 4];
/** Repeats what does no harm when repeated, after each failure that `mayPass`. */
async function retrying(attempt, mayPass, onWait) {
    for (const seconds of RETRY_SECONDS) {
        try {
            return await attempt();
        }
        catch (error) {
            if (!mayPass(error))
                throw error;
            onWait?.(seconds);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
        }
    }
    return attempt();
}


/***/ }),

/***/ 1642:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ runProgram)
});

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __nccwpck_require__(6698);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __nccwpck_require__(3053);
;// CONCATENATED MODULE: external "node:readline"
const external_node_readline_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");
// EXTERNAL MODULE: external "string_decoder"
var external_string_decoder_ = __nccwpck_require__(3193);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __nccwpck_require__(7700);
;// CONCATENATED MODULE: ./src/support/run-program.ts





// @actions/exec does not hand out the process that it starts, and a time-out must be able to end it.
const adopting = new external_node_async_hooks_.AsyncLocalStorage();
(0,external_node_diagnostics_channel_.subscribe)("child_process", (message) => adopting.getStore()?.(message.process));
/** Runs a program without a shell and with its input closed. A failure or a time-out is a result, not an exception. */
async function runProgram(program, args, options) {
    const stdout = [];
    const stderr = [];
    const { onLine } = options;
    let timer;
    const adopt = (child) => {
        // A program that exits before it has read its input reports why itself; the broken pipe adds nothing.
        child.once("spawn", () => {
            child.stdin?.on("error", () => undefined);
            for (const input of [child.stdout, child.stderr])
                if (input && onLine)
                    (0,external_node_readline_namespaceObject.createInterface)({ input }).on("line", onLine);
        });
        timer = setTimeout(() => {
            stderr.push(Buffer.from(`\n${program} timed out after ${options.timeoutSeconds} seconds`));
            child.kill("SIGKILL");
            // Its own children may keep the pipes open.
            child.stdout?.destroy();
            child.stderr?.destroy();
        }, options.timeoutSeconds * 1000);
    };
    try {
        const exitCode = await adopting.run(adopt, () => exec(`"${program}"`, args, {
            cwd: options.cwd,
            env: options.env,
            input: Buffer.from(options.input ?? ""),
            silent: true,
            ignoreReturnCode: true,
            listeners: onLine ? {} : { stdout: (data) => stdout.push(data), stderr: (data) => stderr.push(data) },
        }));
        return {
            ok: exitCode === 0,
            exitCode,
            stdout: Buffer.concat(stdout),
            stderr: Buffer.concat(stderr).toString().trim(),
        };
    }
    catch (cause) {
        const detail = (0,errors/* messageOf */.bD)(cause).split(". ")[0] ?? "";
        throw new errors/* ReleaseError */.K2(`Cannot start ${program}: ${detail}.`, `Install ${program} and put it on the PATH.`, {
            cause,
        });
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 9281:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

const comparable = (word) => word.toLowerCase().replace(/[-_ ]/g, "");
/** `Did you mean "…"? ` for the choice nearest to a misspelt word, or nothing if none is near. */
function didYouMean(word, choices) {
    if (choices.length === 0)
        return "";
    const typed = comparable(word.slice(0, 100));
    const candidates = choices.map(comparable);
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, candidates);
    const isNear = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, Math.floor(nearest.length / 3));
    const extended = candidates.findIndex((choice) => typed.length >= 4 && choice.includes(typed));
    const choice = choices[isNear ? candidates.indexOf(nearest) : extended];
    return choice === undefined ? "" : `Did you mean "${choice}"? `;
}


/***/ }),

/***/ 1901:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ fillTemplate)
/* harmony export */ });
/** Replaces each `{{name}}` that has a value. Values are put in as they are and never read as templates. */
function fillTemplate(template, values) {
    return template.replace(/\{\{ *([\w.]+) *\}\}/g, (whole, name) => Object.hasOwn(values, name) ? (values[name] ?? "") : whole);
}


/***/ }),

/***/ 9886:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   SZ: () => (/* binding */ isStoredAs),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   dX: () => (/* binding */ listOfFiles),
/* harmony export */   l2: () => (/* binding */ capitalized),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function shortSha(sha) {
    return sha.slice(0, 7);
}
/** "a, b and c" */
function listOf(words, conjunction = "and") {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1) ?? ""}`;
}
function shorten(text, limit) {
    // The cut must not leave half of a surrogate pair behind.
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
function capitalized(text) {
    return `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
}
const MAX_FILES_NAMED = 20;
function listOfFiles(names) {
    const more = names.length - MAX_FILES_NAMED;
    return listOf(more > 0 ? [...names.slice(0, MAX_FILES_NAMED), `${more} more files`] : names);
}
/** A host may give back what was written with other line ends, and without the blanks around it. */
function isStoredAs(stored, written) {
    return stored.replaceAll("\r\n", "\n").trim() === written.trim();
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 8995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 7934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FsL: () => (/* binding */ pipe),
/* harmony export */   Ikc: () => (/* binding */ object),
/* harmony export */   KCZ: () => (/* binding */ union),
/* harmony export */   KIO: () => (/* binding */ picklist),
/* harmony export */   KJ$: () => (/* binding */ instance),
/* harmony export */   L5J: () => (/* binding */ unknown),
/* harmony export */   Wwf: () => (/* binding */ minValue),
/* harmony export */   YOg: () => (/* binding */ array),
/* harmony export */   YjP: () => (/* binding */ string),
/* harmony export */   _H3: () => (/* binding */ looseObject),
/* harmony export */   aig: () => (/* binding */ number),
/* harmony export */   chJ: () => (/* binding */ null_),
/* harmony export */   euz: () => (/* binding */ literal),
/* harmony export */   fHH: () => (/* binding */ function_),
/* harmony export */   g1P: () => (/* binding */ record),
/* harmony export */   h_: () => (/* binding */ description),
/* harmony export */   hq: () => (/* binding */ nonEmpty),
/* harmony export */   lqM: () => (/* binding */ optional),
/* harmony export */   ndf: () => (/* binding */ integer),
/* harmony export */   pdi: () => (/* binding */ transform),
/* harmony export */   qgA: () => (/* binding */ parse),
/* harmony export */   rej: () => (/* binding */ strictObject),
/* harmony export */   xLC: () => (/* binding */ safeParse),
/* harmony export */   yGV: () => (/* binding */ regex),
/* harmony export */   z6Y: () => (/* binding */ check),
/* harmony export */   zMY: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony exports BASE64_REGEX, BIC_REGEX, CUID2_REGEX, DECIMAL_REGEX, DIGITS_REGEX, DOMAIN_REGEX, EMAIL_REGEX, EMOJI_REGEX, HEXADECIMAL_REGEX, HEX_COLOR_REGEX, IMEI_REGEX, IPV4_REGEX, IPV6_REGEX, IP_REGEX, ISO_DATE_REGEX, ISO_DATE_TIME_REGEX, ISO_DATE_TIME_SECOND_REGEX, ISO_TIMESTAMP_REGEX, ISO_TIME_REGEX, ISO_TIME_SECOND_REGEX, ISO_WEEK_REGEX, ISRC_REGEX, JWS_COMPACT_REGEX, KSUID_REGEX, MAC48_REGEX, MAC64_REGEX, MAC_REGEX, NANO_ID_REGEX, OCTAL_REGEX, RFC_EMAIL_REGEX, SLUG_REGEX, ULID_REGEX, UUID_REGEX, ValiError, _addIssue, _cloneDataset, _formatCase, _getByteCount, _getCodePointCount, _getGraphemeCount, _getLastMetadata, _getWordCount, _isLuhnAlgo, _isSameValueZero, _isValidObjectKey, _isValueMatch, _joinExpects, _standardSchema, _stringify, any, args, argsAsync, arrayAsync, assert, awaitAsync, base64, bic, bigint, blob, brand, bytes, cache, cacheAsync, checkAsync, checkItems, checkItemsAsync, codePoints, config, creditCard, cuid2, custom, customAsync, date, decimal, deleteGlobalConfig, deleteGlobalMessage, deleteSchemaMessage, deleteSpecificMessage, digits, domain, email, emoji, empty, endsWith, entries, entriesFromList, entriesFromObjects, enum, enum_, everyItem, exactOptional, exactOptionalAsync, examples, excludes, fallback, fallbackAsync, file, filterItems, findItem, finite, flatten, flavor, forward, forwardAsync, function_, getDefault, getDefaults, getDefaultsAsync, getDescription, getDotPath, getExamples, getFallback, getFallbacks, getFallbacksAsync, getGlobalConfig, getGlobalMessage, getMetadata, getSchemaMessage, getSpecificMessage, getTitle, graphemes, gtValue, guard, hash, hexColor, hexadecimal, imei, includes, intersect, intersectAsync, ip, ipv4, ipv6, is, isOfKind, isOfType, isValiError, isbn, isoDate, isoDateTime, isoDateTimeSecond, isoTime, isoTimeSecond, isoTimestamp, isoWeek, isrc, jwsCompact, keyof, ksuid, lazy, lazyAsync, length, looseObjectAsync, looseTuple, looseTupleAsync, ltValue, mac, mac48, mac64, map, mapAsync, mapItems, maxBytes, maxCodePoints, maxEntries, maxGraphemes, maxLength, maxSize, maxValue, maxWords, message, metadata, mimeType, minBytes, minCodePoints, minEntries, minGraphemes, minLength, minSize, minWords, multipleOf, nan, nanoid, never, nonNullable, nonNullableAsync, nonNullish, nonNullishAsync, nonOptional, nonOptionalAsync, nonTrimmed, normalize, notBytes, notCodePoints, notEntries, notGraphemes, notLength, notSize, notValue, notValues, notWords, null_, nullable, nullableAsync, nullish, nullishAsync, objectAsync, objectWithRest, objectWithRestAsync, octal, omit, optionalAsync, parseAsync, parseBoolean, parseJson, parser, parserAsync, partial, partialAsync, partialCheck, partialCheckAsync, pick, pipeAsync, promise, rawCheck, rawCheckAsync, rawTransform, rawTransformAsync, readonly, recordAsync, reduceItems, required, requiredAsync, returns, returnsAsync, rfcEmail, safeInteger, safeParseAsync, safeParser, safeParserAsync, set, setAsync, setGlobalConfig, setGlobalMessage, setSchemaMessage, setSpecificMessage, size, slug, someItem, sortItems, startsWith, strictObjectAsync, strictTuple, strictTupleAsync, stringifyJson, summarize, symbol, title, toBigint, toBoolean, toCamelCase, toDate, toKebabCase, toLowerCase, toMaxValue, toMinValue, toNumber, toPascalCase, toSnakeCase, toString, toUpperCase, transformAsync, trim, trimEnd, trimStart, trimmed, tuple, tupleAsync, tupleWithRest, tupleWithRestAsync, ulid, undefined, undefined_, undefinedable, undefinedableAsync, unionAsync, unwrap, url, uuid, value, values, variant, variantAsync, void, void_, words */
//#region src/storages/globalConfig/globalConfig.ts
let store$4;
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
/**
* Sets the global configuration.
*
* @param config The configuration.
*/
function setGlobalConfig(config$1) {
	store$4 = {
		...store$4,
		...config$1
	};
}
/**
* Returns the global configuration.
*
* @param config The config to merge.
*
* @returns The configuration.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
/**
* Deletes the global configuration.
*/
function deleteGlobalConfig() {
	store$4 = void 0;
}

//#endregion
//#region src/storages/globalMessage/globalMessage.ts
let store$3;
/**
* Sets a global error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setGlobalMessage(message$1, lang) {
	if (!store$3) store$3 = /* @__PURE__ */ new Map();
	store$3.set(lang, message$1);
}
/**
* Returns a global error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
/**
* Deletes a global error message.
*
* @param lang The language of the message.
*/
function deleteGlobalMessage(lang) {
	store$3?.delete(lang);
}

//#endregion
//#region src/storages/schemaMessage/schemaMessage.ts
let store$2;
/**
* Sets a schema error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setSchemaMessage(message$1, lang) {
	if (!store$2) store$2 = /* @__PURE__ */ new Map();
	store$2.set(lang, message$1);
}
/**
* Returns a schema error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
/**
* Deletes a schema error message.
*
* @param lang The language of the message.
*/
function deleteSchemaMessage(lang) {
	store$2?.delete(lang);
}

//#endregion
//#region src/storages/specificMessage/specificMessage.ts
let store$1;
/**
* Sets a specific error message.
*
* @param reference The identifier reference.
* @param message The error message.
* @param lang The language of the message.
*/
function setSpecificMessage(reference, message$1, lang) {
	if (!store$1) store$1 = /* @__PURE__ */ new Map();
	if (!store$1.get(reference)) store$1.set(reference, /* @__PURE__ */ new Map());
	store$1.get(reference).set(lang, message$1);
}
/**
* Returns a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
/**
* Deletes a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*/
function deleteSpecificMessage(reference, lang) {
	store$1?.get(reference)?.delete(lang);
}

//#endregion
//#region src/utils/_stringify/_stringify.ts
/**
* Stringifies an unknown input to a literal or type string.
*
* @param input The unknown input.
*
* @returns A literal or type string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}

//#endregion
//#region src/utils/_addIssue/_addIssue.ts
/**
* Adds an issue to the dataset.
*
* @param context The issue context.
* @param label The issue label.
* @param dataset The input dataset.
* @param config The configuration.
* @param other The optional props.
*
* @internal
*/
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? /* @__PURE__ */ _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}

//#endregion
//#region src/utils/_cloneDataset/_cloneDataset.ts
/**
* Creates a shallow copy of a dataset.
*
* Hint: The `value` is copied by reference, but the `issues` array, its issues
* and their `path` arrays are cloned to avoid reusing mutable dataset state
* across multiple runs. Mutating a returned object or array value can
* therefore affect later cache hits that reuse the same cached output.
*
* @param dataset The output dataset.
*
* @returns The copied output dataset.
*/
/* @__NO_SIDE_EFFECTS__ */
function _cloneDataset(dataset) {
	return {
		typed: dataset.typed,
		value: dataset.value,
		issues: dataset.issues?.map((issue) => ({
			...issue,
			path: issue.path && [...issue.path]
		}))
	};
}

//#endregion
//#region src/utils/_formatCase/_formatCase.ts
/**
* Splits a string into lowercase words and rejoins them with the given
* separator and capitalization rules.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries. Whether the first or subsequent words are
* capitalized is controlled by `capFirst` and `capRest`.
*
* Hint: Implemented in a single pass that emits directly to the result
* string to avoid an intermediate `string[]` allocation. ASCII chars are
* classified via char codes to skip `.toLowerCase()` and `.toUpperCase()`
* method calls in the common case.
*
* Hint: Digits are treated as a separate character class, so `item2Name`
* yields `item2` and `name` rather than `item`, `2` and `name`.
*
* @param input The input string.
* @param separator The string inserted between words.
* @param capFirst Whether to capitalize the first word.
* @param capRest Whether to capitalize subsequent words.
*
* @returns The formatted string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _formatCase(input, separator, capFirst, capRest) {
	let result = "";
	let firstWord = true;
	let start = 0;
	let prev = 0;
	let prevPrev = 0;
	let prevStart = 0;
	const flush = (end) => {
		if (end > start) {
			let word = input.slice(start, end).toLowerCase();
			if (firstWord ? capFirst : capRest) {
				const firstCode = word.charCodeAt(0);
				if (firstCode >= 97 && firstCode <= 122) word = String.fromCharCode(firstCode - 32) + word.slice(1);
				else {
					const charLen = firstCode >= 55296 && firstCode <= 56319 ? 2 : 1;
					word = word.slice(0, charLen).toUpperCase() + word.slice(charLen);
				}
			}
			result += firstWord ? word : separator + word;
			firstWord = false;
		}
	};
	for (let index = 0; index < input.length; index++) {
		const code = input.charCodeAt(index);
		let type;
		let charLen = 1;
		if (code === 32 || code === 9 || code === 10 || code === 11 || code === 12 || code === 13 || code === 45 || code === 95) {
			flush(index);
			start = index + 1;
			type = 0;
		} else if (code < 128) type = code >= 65 && code <= 90 ? 1 : code >= 97 && code <= 122 ? 2 : 3;
		else {
			const char = String.fromCodePoint(input.codePointAt(index));
			charLen = char.length;
			const charLower = char.toLowerCase();
			type = charLower === char.toUpperCase() ? 3 : char === charLower ? 2 : 1;
		}
		if (type === 1 && (prev === 2 || prev === 3) && index > start) {
			flush(index);
			start = index;
		} else if (type === 2 && prev === 1 && prevPrev === 1 && prevStart > start) {
			flush(prevStart);
			start = prevStart;
		}
		prevPrev = prev;
		prev = type;
		prevStart = index;
		index += charLen - 1;
	}
	flush(input.length);
	return result;
}

//#endregion
//#region src/utils/_getByteCount/_getByteCount.ts
let textEncoder;
/**
* Returns the byte count of the input.
*
* @param input The input to be measured.
*
* @returns The byte count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getByteCount(input) {
	if (!textEncoder) textEncoder = new TextEncoder();
	return textEncoder.encode(input).length;
}

//#endregion
//#region src/utils/_getCodePointCount/_getCodePointCount.ts
/**
* Returns the code point count of the input.
*
* @param input The input to be measured.
*
* @returns The code point count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getCodePointCount(input) {
	let count = input.length;
	const lengthMinus1 = input.length - 1;
	for (let i = 0; i < lengthMinus1;) if (input.codePointAt(i) <= 65535) i++;
	else {
		i += 2;
		count--;
	}
	return count;
}

//#endregion
//#region src/utils/_getGraphemeCount/_getGraphemeCount.ts
let segmenter;
/**
* Returns the grapheme count of the input.
*
* @param input The input to be measured.
*
* @returns The grapheme count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getGraphemeCount(input) {
	if (!segmenter) segmenter = new Intl.Segmenter();
	const segments = segmenter.segment(input);
	let count = 0;
	for (const _ of segments) count++;
	return count;
}

//#endregion
//#region src/utils/_getLastMetadata/_getLastMetadata.ts
/**
* Returns the last top-level value of a given metadata type from a schema
* using a breadth-first search that starts with the last item in the pipeline.
*
* @param schema The schema to search.
* @param type The metadata type.
*
* @returns The value, if any.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getLastMetadata(schema, type) {
	if ("pipe" in schema) {
		const nestedSchemas = [];
		for (let index = schema.pipe.length - 1; index >= 0; index--) {
			const item = schema.pipe[index];
			if (item.kind === "schema" && "pipe" in item) nestedSchemas.push(item);
			else if (item.kind === "metadata" && item.type === type) return item[type];
		}
		for (const nestedSchema of nestedSchemas) {
			const result = /* @__PURE__ */ _getLastMetadata(nestedSchema, type);
			if (result !== void 0) return result;
		}
	}
}

//#endregion
//#region src/utils/_getWordCount/_getWordCount.ts
let store;
/**
* Returns the word count of the input.
*
* @param locales The locales to be used.
* @param input The input to be measured.
*
* @returns The word count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getWordCount(locales, input) {
	if (!store) store = /* @__PURE__ */ new Map();
	const key = String(locales);
	let segmenter$1 = store.get(key);
	if (!segmenter$1) {
		segmenter$1 = new Intl.Segmenter(locales, { granularity: "word" });
		store.set(key, segmenter$1);
	}
	const segments = segmenter$1.segment(input);
	let count = 0;
	for (const segment of segments) if (segment.isWordLike) count++;
	return count;
}

//#endregion
//#region src/utils/_isLuhnAlgo/_isLuhnAlgo.ts
/**
* Checks whether a string with numbers corresponds to the luhn algorithm.
*
* @param input The input to be checked.
*
* @returns Whether input is valid.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isLuhnAlgo(input) {
	let index = input.length;
	let bit = 1;
	let sum = 0;
	while (index) {
		const charCode = input.charCodeAt(--index);
		if (charCode >= 48 && charCode <= 57) {
			const value$1 = charCode - 48;
			bit ^= 1;
			sum += bit ? value$1 > 4 ? value$1 * 2 - 9 : value$1 * 2 : value$1;
		}
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/utils/_isSameValueZero/_isSameValueZero.ts
/**
* Compares two values using the SameValueZero algorithm, which treats `NaN`
* as equal to itself unlike `===`.
*
* @param value1 The first value.
* @param value2 The second value.
*
* @returns Whether the values are equal.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}

//#endregion
//#region src/utils/_isValidObjectKey/_isValidObjectKey.ts
/**
* Disallows inherited object properties and prevents object prototype
* pollution by disallowing certain keys.
*
* @param object The object to check.
* @param key The key to check.
*
* @returns Whether the key is allowed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}

//#endregion
//#region src/utils/_isValueMatch/_isValueMatch.ts
/**
* Checks whether a value matches a value action requirement.
*
* @param requirement The value action requirement.
* @param value The value to check.
*
* @returns Whether the value matches the requirement.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValueMatch(requirement, value$1) {
	return Number.isNaN(requirement) && Number.isNaN(value$1) || requirement <= value$1 && requirement >= value$1;
}

//#endregion
//#region src/utils/_joinExpects/_joinExpects.ts
/**
* Joins multiple `expects` values with the given separator.
*
* @param values The `expects` values.
* @param separator The separator.
*
* @returns The joined `expects` property.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}

//#endregion
//#region src/utils/_standardSchema/_standardSchema.ts
/**
* Eagerly creates and attaches the Standard Schema properties of a schema.
*
* Hint: The contextual `this` type includes the standard properties that are
* attached before the schema is returned.
*
* @param schema The schema to attach standard properties to.
*
* @returns The schema with standard properties attached.
*
* @internal
*/
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
	};
	return schema;
}

//#endregion
//#region src/utils/entriesFromList/entriesFromList.ts
/**
* Creates an object entries definition from a list of keys and a schema.
*
* @param list A list of keys.
* @param schema The schema of the keys.
*
* @returns The object entries.
*/
/* @__NO_SIDE_EFFECTS__ */
function entriesFromList(list, schema) {
	const entries$1 = {};
	for (const key of list) entries$1[key] = schema;
	return entries$1;
}

//#endregion
//#region src/utils/entriesFromObjects/entriesFromObjects.ts
/* @__NO_SIDE_EFFECTS__ */
function entriesFromObjects(schemas) {
	const entries$1 = {};
	for (const schema of schemas) Object.assign(entries$1, schema.entries);
	return entries$1;
}

//#endregion
//#region src/utils/getDotPath/getDotPath.ts
/* @__NO_SIDE_EFFECTS__ */
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}

//#endregion
//#region src/utils/isOfKind/isOfKind.ts
/**
* A generic type guard to check the kind of an object.
*
* @param kind The kind to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfKind(kind, object$1) {
	return object$1.kind === kind;
}

//#endregion
//#region src/utils/isOfType/isOfType.ts
/**
* A generic type guard to check the type of an object.
*
* @param type The type to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfType(type, object$1) {
	return object$1.type === type;
}

//#endregion
//#region src/utils/ValiError/ValiError.ts
/**
* A Valibot error with useful information.
*/
var ValiError = class extends Error {
	/**
	* Creates a Valibot error with useful information.
	*
	* @param issues The error issues.
	*/
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};

//#endregion
//#region src/utils/isValiError/isValiError.ts
/**
* A type guard to check if an error is a ValiError.
*
* @param error The error to check.
*
* @returns Whether its a ValiError.
*/
/* @__NO_SIDE_EFFECTS__ */
function isValiError(error) {
	return error instanceof ValiError;
}

//#endregion
//#region src/actions/args/args.ts
/* @__NO_SIDE_EFFECTS__ */
function args(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: args,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const argsDataset = this.schema["~run"]({ value: args_ }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/args/argsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function argsAsync(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: argsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args$1) => {
				const argsDataset = await schema["~run"]({ value: args$1 }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/await/awaitAsync.ts
/**
* Creates an await transformation action.
*
* @returns An await action.
*/
/* @__NO_SIDE_EFFECTS__ */
function awaitAsync() {
	return {
		kind: "transformation",
		type: "await",
		reference: awaitAsync,
		async: true,
		async "~run"(dataset) {
			dataset.value = await dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/regex.ts
/**
* [Base64](https://en.wikipedia.org/wiki/Base64) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
* The group is written out instead of using `{4}` because V8 otherwise throws a
* `RangeError` for inputs longer than a few megabytes.
*/
const BASE64_REGEX = /^(?:[\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/])*(?:[\da-zA-Z+/]{2}==|[\da-zA-Z+/]{3}=)?$/u;
/**
* [BIC](https://en.wikipedia.org/wiki/ISO_9362) regex.
*/
const BIC_REGEX = /^[A-Z]{6}(?!00)[\dA-Z]{2}(?:[\dA-Z]{3})?$/u;
/**
* [Cuid2](https://github.com/paralleldrive/cuid2) regex.
*/
const CUID2_REGEX = /^[a-z][\da-z]*$/u;
/**
* [Decimal](https://en.wikipedia.org/wiki/Decimal) regex.
*/
const DECIMAL_REGEX = /^[+-]?(?:\d*\.)?\d+$/u;
/**
* [Digits](https://en.wikipedia.org/wiki/Numerical_digit) regex.
*/
const DIGITS_REGEX = /^\d+$/u;
/**
* [Domain name](https://en.wikipedia.org/wiki/Domain_name) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* ASCII-only validation. Internationalized domain names (IDNs) are not
* supported, including Punycode-encoded labels.
*/
const DOMAIN_REGEX = /^(?=.{1,253}$)(?:(?![Xx][Nn]--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\.)+[A-Za-z]{2,63}$/u;
/**
* [Email address](https://en.wikipedia.org/wiki/Email_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const EMAIL_REGEX = /^[\w+-]+(?:\.[\w+-]+)*@[\da-zA-Z]+(?:[.-][\da-zA-Z]+)*\.[a-zA-Z]{2,}$/u;
/**
* Emoji regex from [emoji-regex-xs](https://github.com/slevithan/emoji-regex-xs) v1.0.0 (MIT license).
*
* Hint: We decided against the newer `/^\p{RGI_Emoji}+$/v` regex because it is
* not supported in older runtimes and does not match all emoji.
*/
const EMOJI_REGEX = /^(?:[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation}))*)+$/u;
/**
* [Hexadecimal](https://en.wikipedia.org/wiki/Hexadecimal) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
/**
* [Hex color](https://en.wikipedia.org/wiki/Web_colors#Hex_triplet) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEX_COLOR_REGEX = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/u;
/**
* [IMEI](https://en.wikipedia.org/wiki/International_Mobile_Equipment_Identity) regex.
*/
const IMEI_REGEX = /^\d{15}$|^\d{2}-\d{6}-\d{6}-\d$/u;
/**
* [IPv4](https://en.wikipedia.org/wiki/IPv4) regex.
*/
const IPV4_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$/u;
/**
* [IPv6](https://en.wikipedia.org/wiki/IPv6) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IPV6_REGEX = /^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [IP](https://en.wikipedia.org/wiki/IP_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IP_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$|^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date regex.
*/
const ISO_DATE_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time regex.
*/
const ISO_DATE_TIME_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time with seconds regex.
*/
const ISO_DATE_TIME_SECOND_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time regex.
*/
const ISO_TIME_REGEX = /^(?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time with seconds regex.
*/
const ISO_TIME_SECOND_REGEX = /^(?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) timestamp regex. Allows a
* space as a date/time separator and an optional space before the UTC offset.
*/
const ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) week regex.
*/
const ISO_WEEK_REGEX = /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/u;
/**
* [JWS compact serialization](https://datatracker.ietf.org/doc/html/rfc7515#section-3.1)
* regex.
*
* Hint: Empty payload and signature segments are allowed because the
* Base64URL-encoded representation of an empty octet sequence is an empty
* string. The groups are written out instead of using `{4}` because V8
* otherwise throws a `RangeError` for inputs longer than a few megabytes.
*/
const JWS_COMPACT_REGEX = /^(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?$/u;
/**
* [ISRC](https://en.wikipedia.org/wiki/International_Standard_Recording_Code) regex.
*/
const ISRC_REGEX = /^(?:[A-Z]{2}[A-Z\d]{3}\d{7}|[A-Z]{2}-[A-Z\d]{3}-\d{2}-\d{5})$/u;
/**
* [KSUID](https://github.com/segmentio/ksuid) regex.
*/
const KSUID_REGEX = /^[a-zA-Z0-9]{27}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 48 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC48_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 64 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC64_REGEX = /^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$|^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [Nano ID](https://github.com/ai/nanoid) regex.
*/
const NANO_ID_REGEX = /^[\w-]+$/u;
/**
* [Octal](https://en.wikipedia.org/wiki/Octal) regex.
*/
const OCTAL_REGEX = /^(?:0[oO])?[0-7]+$/u;
/**
* [RFC 5322 email address](https://datatracker.ietf.org/doc/html/rfc5322#section-3.4.1) regex.
*
* Hint: This regex was taken from the [HTML Living Standard Specification](https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address) and does not perfectly represent RFC 5322.
*/
const RFC_EMAIL_REGEX = /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/**
* [Slug](https://en.wikipedia.org/wiki/Clean_URL#Slug) regex.
*/
const SLUG_REGEX = /^[\da-z]+(?:[-_][\da-z]+)*$/u;
/**
* [ULID](https://github.com/ulid/spec) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* Hint: The first character is restricted to `[0-7]` because the 48-bit
* timestamp cannot exceed 2^48-1, making the maximum valid ULID
* `7ZZZZZZZZZZZZZZZZZZZZZZZZZ` in Crockford's Base32 encoding.
*/
const ULID_REGEX = /^[0-7][\da-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}$/u;
/**
* [UUID](https://en.wikipedia.org/wiki/Universally_unique_identifier) regex.
*
* Hint: Following [RFC 9562](https://www.rfc-editor.org/rfc/rfc9562), the version must be 1 to 8 and the variant must be `8`, `9`, `a` or `b`. The Nil and Max UUIDs follow neither rule but are valid as special cases.
*/
const UUID_REGEX = /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;

//#endregion
//#region src/actions/base64/base64.ts
/* @__NO_SIDE_EFFECTS__ */
function base64(message$1) {
	return {
		kind: "validation",
		type: "base64",
		reference: base64,
		async: false,
		expects: null,
		requirement: BASE64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Base64", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bic/bic.ts
/* @__NO_SIDE_EFFECTS__ */
function bic(message$1) {
	return {
		kind: "validation",
		type: "bic",
		reference: bic,
		async: false,
		expects: null,
		requirement: BIC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "BIC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/brand/brand.ts
/**
* Creates a brand transformation action.
*
* @param name The brand name.
*
* @returns A brand action.
*/
/* @__NO_SIDE_EFFECTS__ */
function brand(name) {
	return {
		kind: "transformation",
		type: "brand",
		reference: brand,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bytes/bytes.ts
/* @__NO_SIDE_EFFECTS__ */
function bytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "bytes",
		reference: bytes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 !== this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/check.ts
/* @__NO_SIDE_EFFECTS__ */
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/checkAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: checkAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItems.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItems(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItems,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) for (let index = 0; index < dataset.value.length; index++) {
				const item = dataset.value[index];
				if (!this.requirement(item, index, dataset.value)) {
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItemsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItemsAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItemsAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed) {
				const requirementResults = await Promise.all(dataset.value.map(this.requirement));
				for (let index = 0; index < dataset.value.length; index++) if (!requirementResults[index]) {
					const item = dataset.value[index];
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/codePoints/codePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function codePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "code_points",
		reference: codePoints,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/creditCard/creditCard.ts
/**
* Credit card regex.
*/
const CREDIT_CARD_REGEX = /^(?:\d{13,19}|\d{4}(?: \d{3,6}){2,4}|\d{4}(?:-\d{3,6}){2,4})$/u;
/**
* Sanitize regex.
*/
const SANITIZE_REGEX = /[- ]/gu;
/**
* Provider regex list.
*/
const PROVIDER_REGEX_LIST = (/* unused pure expression or super */ null && ([
	/^3[47]\d{13}$/u,
	/^3(?:0[0-5]|[68]\d)\d{11,13}$/u,
	/^6(?:011|4[4-9]\d|5\d{2})\d{12,15}$/u,
	/^(?:2131|1800|35\d{3})\d{11}$/u,
	/^(?:5[1-5]\d{2}|222\d|22[3-9]\d|2[3-6]\d{2}|27[01]\d|2720)\d{12}$/u,
	/^(?:6[27]\d{14,17}|81\d{14,17})$/u,
	/^4\d{12}(?:\d{3,6})?$/u
]));
/* @__NO_SIDE_EFFECTS__ */
function creditCard(message$1) {
	return {
		kind: "validation",
		type: "credit_card",
		reference: creditCard,
		async: false,
		expects: null,
		requirement(input) {
			let sanitized;
			return CREDIT_CARD_REGEX.test(input) && (sanitized = input.replace(SANITIZE_REGEX, "")) && PROVIDER_REGEX_LIST.some((regex$1) => regex$1.test(sanitized)) && /* @__PURE__ */ _isLuhnAlgo(sanitized);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "credit card", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/cuid2/cuid2.ts
/* @__NO_SIDE_EFFECTS__ */
function cuid2(message$1) {
	return {
		kind: "validation",
		type: "cuid2",
		reference: cuid2,
		async: false,
		expects: null,
		requirement: CUID2_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Cuid2", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/decimal/decimal.ts
/* @__NO_SIDE_EFFECTS__ */
function decimal(message$1) {
	return {
		kind: "validation",
		type: "decimal",
		reference: decimal,
		async: false,
		expects: null,
		requirement: DECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "decimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/description/description.ts
/**
* Creates a description metadata action.
*
* @param description_ The description text.
*
* @returns A description action.
*/
/* @__NO_SIDE_EFFECTS__ */
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}

//#endregion
//#region src/actions/digits/digits.ts
/* @__NO_SIDE_EFFECTS__ */
function digits(message$1) {
	return {
		kind: "validation",
		type: "digits",
		reference: digits,
		async: false,
		expects: null,
		requirement: DIGITS_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/domain/domain.ts
/* @__NO_SIDE_EFFECTS__ */
function domain(message$1) {
	return {
		kind: "validation",
		type: "domain",
		reference: domain,
		expects: null,
		async: false,
		requirement: DOMAIN_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "domain", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/email/email.ts
/* @__NO_SIDE_EFFECTS__ */
function email(message$1) {
	return {
		kind: "validation",
		type: "email",
		reference: email,
		expects: null,
		async: false,
		requirement: EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/emoji/emoji.ts
/* @__NO_SIDE_EFFECTS__ */
function emoji(message$1) {
	return {
		kind: "validation",
		type: "emoji",
		reference: emoji,
		async: false,
		expects: null,
		requirement: EMOJI_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "emoji", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/empty/empty.ts
/* @__NO_SIDE_EFFECTS__ */
function empty(message$1) {
	return {
		kind: "validation",
		type: "empty",
		reference: empty,
		async: false,
		expects: "0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > 0) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/endsWith/endsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function endsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "ends_with",
		reference: endsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.endsWith(this.requirement)) _addIssue(this, "end", dataset, config$1, { received: `"${dataset.value.slice(-this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/entries/entries.ts
/* @__NO_SIDE_EFFECTS__ */
function entries(requirement, message$1) {
	return {
		kind: "validation",
		type: "entries",
		reference: entries,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count !== this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/everyItem/everyItem.ts
/* @__NO_SIDE_EFFECTS__ */
function everyItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "every_item",
		reference: everyItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.every(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/examples/examples.ts
/**
* Creates an examples metadata action.
*
* @param examples_ The examples.
*
* @returns An examples action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function examples(examples_) {
	return {
		kind: "metadata",
		type: "examples",
		reference: examples,
		examples: examples_
	};
}

//#endregion
//#region src/actions/excludes/excludes.ts
/* @__NO_SIDE_EFFECTS__ */
function excludes(requirement, message$1) {
	const received = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "excludes",
		reference: excludes,
		async: false,
		expects: `!${received}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/filterItems/filterItems.ts
/* @__NO_SIDE_EFFECTS__ */
function filterItems(operation) {
	return {
		kind: "transformation",
		type: "filter_items",
		reference: filterItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.filter(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/findItem/findItem.ts
/* @__NO_SIDE_EFFECTS__ */
function findItem(operation) {
	return {
		kind: "transformation",
		type: "find_item",
		reference: findItem,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.find(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/finite/finite.ts
/* @__NO_SIDE_EFFECTS__ */
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/flavor/flavor.ts
/**
* Creates a flavor transformation action.
*
* @param name The flavor name.
*
* @returns A flavor action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function flavor(name) {
	return {
		kind: "transformation",
		type: "flavor",
		reference: flavor,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/graphemes/graphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function graphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "graphemes",
		reference: graphemes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/gtValue/gtValue.ts
/* @__NO_SIDE_EFFECTS__ */
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/guard/guard.ts
/* @__NO_SIDE_EFFECTS__ */
function guard(requirement, message$1) {
	return {
		kind: "transformation",
		type: "guard",
		reference: guard,
		async: false,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) {
				_addIssue(this, "input", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hash/hash.ts
/**
* Hash lengths object.
*/
const HASH_LENGTHS = {
	md4: 32,
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha384: 96,
	sha512: 128,
	ripemd128: 32,
	ripemd160: 40,
	tiger128: 32,
	tiger160: 40,
	tiger192: 48,
	crc32: 8,
	crc32b: 8,
	adler32: 8
};
/* @__NO_SIDE_EFFECTS__ */
function hash(types, message$1) {
	return {
		kind: "validation",
		type: "hash",
		reference: hash,
		expects: null,
		async: false,
		requirement: RegExp(types.map((type) => `^[a-fA-F0-9]{${HASH_LENGTHS[type]}}$`).join("|"), "u"),
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hash", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexadecimal/hexadecimal.ts
/* @__NO_SIDE_EFFECTS__ */
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexColor/hexColor.ts
/* @__NO_SIDE_EFFECTS__ */
function hexColor(message$1) {
	return {
		kind: "validation",
		type: "hex_color",
		reference: hexColor,
		async: false,
		expects: null,
		requirement: HEX_COLOR_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hex color", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/imei/imei.ts
/* @__NO_SIDE_EFFECTS__ */
function imei(message$1) {
	return {
		kind: "validation",
		type: "imei",
		reference: imei,
		async: false,
		expects: null,
		requirement(input) {
			return IMEI_REGEX.test(input) && /* @__PURE__ */ _isLuhnAlgo(input);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "IMEI", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/includes/includes.ts
/* @__NO_SIDE_EFFECTS__ */
function includes(requirement, message$1) {
	const expects = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "includes",
		reference: includes,
		async: false,
		expects,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received: `!${expects}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/integer/integer.ts
/* @__NO_SIDE_EFFECTS__ */
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ip/ip.ts
/* @__NO_SIDE_EFFECTS__ */
function ip(message$1) {
	return {
		kind: "validation",
		type: "ip",
		reference: ip,
		async: false,
		expects: null,
		requirement: IP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IP", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv4/ipv4.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv4(message$1) {
	return {
		kind: "validation",
		type: "ipv4",
		reference: ipv4,
		async: false,
		expects: null,
		requirement: IPV4_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv4", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv6/ipv6.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv6(message$1) {
	return {
		kind: "validation",
		type: "ipv6",
		reference: ipv6,
		async: false,
		expects: null,
		requirement: IPV6_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv6", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn10.ts
/**
* [Validates an ISBN-10](https://en.wikipedia.org/wiki/ISBN#ISBN-10_check_digits).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-10, `false` otherwise.
*
* @internal
*/
function _isIsbn10(input) {
	let sum = 0;
	for (let i = 0; i < 10; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode === 88) sum += 10 * (10 - i);
		else if (charCode >= 48 && charCode <= 57) sum += (charCode - 48) * (10 - i);
		else return false;
	}
	return sum % 11 === 0;
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn13.ts
/**
* [Validates an ISBN-13](https://en.wikipedia.org/wiki/ISBN#ISBN-13_check_digit_calculation).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-13, `false` otherwise.
*
* @internal
*/
function _isIsbn13(input) {
	let sum = 0;
	for (let i = 0; i < 13; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode < 48 || charCode > 57) return false;
		sum += (charCode - 48) * (i % 2 === 0 ? 1 : 3);
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/actions/isbn/isbn.ts
/**
* ISBN separator regex.
*/
const ISBN_SEPARATOR_REGEX = /[- ]/gu;
/**
* ISBN-10 detection regex.
*/
const ISBN_10_DETECTION_REGEX = /^\d{9}[\dX]$/u;
/**
* ISBN-13 detection regex (978 or 979 prefix).
*/
const ISBN_13_DETECTION_REGEX = /^97[89]\d{10}$/u;
/* @__NO_SIDE_EFFECTS__ */
function isbn(message$1) {
	return {
		kind: "validation",
		type: "isbn",
		reference: isbn,
		async: false,
		expects: null,
		requirement(input) {
			const replacedInput = input.replace(ISBN_SEPARATOR_REGEX, "");
			if (ISBN_10_DETECTION_REGEX.test(replacedInput)) return _isIsbn10(replacedInput);
			else if (ISBN_13_DETECTION_REGEX.test(replacedInput)) return _isIsbn13(replacedInput);
			return false;
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "ISBN", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isrc/isrc.ts
/* @__NO_SIDE_EFFECTS__ */
function isrc(message$1) {
	return {
		kind: "validation",
		type: "isrc",
		reference: isrc,
		async: false,
		expects: null,
		requirement: ISRC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ISRC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDate/isoDate.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDate(message$1) {
	return {
		kind: "validation",
		type: "iso_date",
		reference: isoDate,
		async: false,
		expects: null,
		requirement: ISO_DATE_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTime/isoDateTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTime(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time",
		reference: isoDateTime,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTimeSecond/isoDateTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time_second",
		reference: isoDateTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTime/isoTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTime(message$1) {
	return {
		kind: "validation",
		type: "iso_time",
		reference: isoTime,
		async: false,
		expects: null,
		requirement: ISO_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimeSecond/isoTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_time_second",
		reference: isoTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimestamp/isoTimestamp.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimestamp(message$1) {
	return {
		kind: "validation",
		type: "iso_timestamp",
		reference: isoTimestamp,
		async: false,
		expects: null,
		requirement: ISO_TIMESTAMP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoWeek/isoWeek.ts
/* @__NO_SIDE_EFFECTS__ */
function isoWeek(message$1) {
	return {
		kind: "validation",
		type: "iso_week",
		reference: isoWeek,
		async: false,
		expects: null,
		requirement: ISO_WEEK_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "week", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/jwsCompact/jwsCompact.ts
/* @__NO_SIDE_EFFECTS__ */
function jwsCompact(message$1) {
	return {
		kind: "validation",
		type: "jws_compact",
		reference: jwsCompact,
		async: false,
		expects: null,
		requirement: JWS_COMPACT_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "JWS compact", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ksuid/ksuid.ts
/* @__NO_SIDE_EFFECTS__ */
function ksuid(message$1) {
	return {
		kind: "validation",
		type: "ksuid",
		reference: ksuid,
		async: false,
		expects: null,
		requirement: KSUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "KSUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/length/length.ts
/* @__NO_SIDE_EFFECTS__ */
function length(requirement, message$1) {
	return {
		kind: "validation",
		type: "length",
		reference: length,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length !== this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ltValue/ltValue.ts
/* @__NO_SIDE_EFFECTS__ */
function ltValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "lt_value",
		reference: ltValue,
		async: false,
		expects: `<${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value < this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac/mac.ts
/* @__NO_SIDE_EFFECTS__ */
function mac(message$1) {
	return {
		kind: "validation",
		type: "mac",
		reference: mac,
		async: false,
		expects: null,
		requirement: MAC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac48/mac48.ts
/* @__NO_SIDE_EFFECTS__ */
function mac48(message$1) {
	return {
		kind: "validation",
		type: "mac48",
		reference: mac48,
		async: false,
		expects: null,
		requirement: MAC48_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "48-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac64/mac64.ts
/* @__NO_SIDE_EFFECTS__ */
function mac64(message$1) {
	return {
		kind: "validation",
		type: "mac64",
		reference: mac64,
		async: false,
		expects: null,
		requirement: MAC64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "64-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mapItems/mapItems.ts
/* @__NO_SIDE_EFFECTS__ */
function mapItems(operation) {
	return {
		kind: "transformation",
		type: "map_items",
		reference: mapItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.map(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxBytes/maxBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_bytes",
		reference: maxBytes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 > this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxCodePoints/maxCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function maxCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_code_points",
		reference: maxCodePoints,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxEntries/maxEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function maxEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_entries",
		reference: maxEntries,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxGraphemes/maxGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_graphemes",
		reference: maxGraphemes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxLength/maxLength.ts
/* @__NO_SIDE_EFFECTS__ */
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxSize/maxSize.ts
/* @__NO_SIDE_EFFECTS__ */
function maxSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_size",
		reference: maxSize,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size > this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxValue/maxValue.ts
/* @__NO_SIDE_EFFECTS__ */
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxWords/maxWords.ts
/* @__NO_SIDE_EFFECTS__ */
function maxWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "max_words",
		reference: maxWords,
		async: false,
		expects: `<=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count > this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/metadata/metadata.ts
/**
* Creates a custom metadata action.
*
* @param metadata_ The metadata object.
*
* @returns A metadata action.
*/
/* @__NO_SIDE_EFFECTS__ */
function metadata(metadata_) {
	return {
		kind: "metadata",
		type: "metadata",
		reference: metadata,
		metadata: metadata_
	};
}

//#endregion
//#region src/actions/mimeType/mimeType.ts
/* @__NO_SIDE_EFFECTS__ */
function mimeType(requirement, message$1) {
	return {
		kind: "validation",
		type: "mime_type",
		reference: mimeType,
		async: false,
		expects: /* @__PURE__ */ _joinExpects(requirement.map((option) => `"${option}"`), "|"),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.includes(dataset.value.type)) _addIssue(this, "MIME type", dataset, config$1, { received: `"${dataset.value.type}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minBytes/minBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function minBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_bytes",
		reference: minBytes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 < this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minCodePoints/minCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function minCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_code_points",
		reference: minCodePoints,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minEntries/minEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function minEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_entries",
		reference: minEntries,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count < this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minGraphemes/minGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function minGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_graphemes",
		reference: minGraphemes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minLength/minLength.ts
/* @__NO_SIDE_EFFECTS__ */
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minSize/minSize.ts
/* @__NO_SIDE_EFFECTS__ */
function minSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_size",
		reference: minSize,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size < this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minValue/minValue.ts
/* @__NO_SIDE_EFFECTS__ */
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minWords/minWords.ts
/* @__NO_SIDE_EFFECTS__ */
function minWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "min_words",
		reference: minWords,
		async: false,
		expects: `>=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count < this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/multipleOf/multipleOf.ts
/* @__NO_SIDE_EFFECTS__ */
function multipleOf(requirement, message$1) {
	return {
		kind: "validation",
		type: "multiple_of",
		reference: multipleOf,
		async: false,
		expects: `%${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value % this.requirement != 0) _addIssue(this, "multiple", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nanoid/nanoid.ts
/* @__NO_SIDE_EFFECTS__ */
function nanoid(message$1) {
	return {
		kind: "validation",
		type: "nanoid",
		reference: nanoid,
		async: false,
		expects: null,
		requirement: NANO_ID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Nano ID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonEmpty/nonEmpty.ts
/* @__NO_SIDE_EFFECTS__ */
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonTrimmed/nonTrimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function nonTrimmed(message$1) {
	return {
		kind: "validation",
		type: "non_trimmed",
		reference: nonTrimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value === dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/normalize/normalize.ts
/* @__NO_SIDE_EFFECTS__ */
function normalize(form) {
	return {
		kind: "transformation",
		type: "normalize",
		reference: normalize,
		async: false,
		form,
		"~run"(dataset) {
			dataset.value = dataset.value.normalize(this.form);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notBytes/notBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function notBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_bytes",
		reference: notBytes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 === this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notCodePoints/notCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function notCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_code_points",
		reference: notCodePoints,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notEntries/notEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function notEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_entries",
		reference: notEntries,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count === this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notGraphemes/notGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function notGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_graphemes",
		reference: notGraphemes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notLength/notLength.ts
/* @__NO_SIDE_EFFECTS__ */
function notLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_length",
		reference: notLength,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notSize/notSize.ts
/* @__NO_SIDE_EFFECTS__ */
function notSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_size",
		reference: notSize,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size === this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValue/notValue.ts
/* @__NO_SIDE_EFFECTS__ */
function notValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_value",
		reference: notValue,
		async: false,
		expects: requirement instanceof Date ? `!${requirement.toJSON()}` : `!${/* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && /* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValues/notValues.ts
/* @__NO_SIDE_EFFECTS__ */
function notValues(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_values",
		reference: notValues,
		async: false,
		expects: `!${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notWords/notWords.ts
/* @__NO_SIDE_EFFECTS__ */
function notWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "not_words",
		reference: notWords,
		async: false,
		expects: `!${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count === this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/octal/octal.ts
/* @__NO_SIDE_EFFECTS__ */
function octal(message$1) {
	return {
		kind: "validation",
		type: "octal",
		reference: octal,
		async: false,
		expects: null,
		requirement: OCTAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "octal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseBoolean/parseBoolean.ts
const TRUTHY = (/* unused pure expression or super */ null && ([
	true,
	1,
	"true",
	"1",
	"yes",
	"y",
	"on",
	"enabled"
]));
const FALSY = (/* unused pure expression or super */ null && ([
	false,
	0,
	"false",
	"0",
	"no",
	"n",
	"off",
	"disabled"
]));
/* @__NO_SIDE_EFFECTS__ */
function parseBoolean(config$1, message$1) {
	const normalize$1 = (v) => typeof v === "string" ? v.toLowerCase() : v;
	const truthyRaw = config$1?.truthy ?? TRUTHY;
	const falsyRaw = config$1?.falsy ?? FALSY;
	const truthy = config$1?.truthy ? config$1.truthy.map(normalize$1) : TRUTHY;
	const falsy = config$1?.falsy ? config$1.falsy.map(normalize$1) : FALSY;
	return {
		kind: "transformation",
		type: "parse_boolean",
		reference: parseBoolean,
		expects: /* @__PURE__ */ _joinExpects([...truthyRaw, ...falsyRaw].map(_stringify), "|"),
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			const input = normalize$1(dataset.value);
			if (truthy.includes(input)) dataset.value = true;
			else if (falsy.includes(input)) dataset.value = false;
			else {
				_addIssue(this, "boolean", dataset, config$2);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseJson/parseJson.ts
/* @__NO_SIDE_EFFECTS__ */
function parseJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/utils/_isPartiallyTyped/_isPartiallyTyped.ts
/**
* Checks if a dataset is partially typed.
*
* @param dataset The dataset to check.
* @param paths The paths to check.
*
* @returns Whether it is partially typed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isPartiallyTyped(dataset, paths) {
	if (dataset.issues) for (const path of paths) for (const issue of dataset.issues) {
		let typed = false;
		const bound = Math.min(path.length, issue.path?.length ?? 0);
		for (let index = 0; index < bound; index++) if (path[index] !== issue.path[index].key && (path[index] !== "$" || issue.path[index].type !== "array")) {
			typed = true;
			break;
		}
		if (!typed) return false;
	}
	return true;
}

//#endregion
//#region src/actions/partialCheck/partialCheck.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheck(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheck,
		async: false,
		expects: null,
		paths,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/partialCheckAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheckAsync(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheckAsync,
		async: true,
		expects: null,
		paths,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheck.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheckAsync.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheckAsync(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheckAsync,
		async: true,
		expects: null,
		async "~run"(dataset, config$1) {
			await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransform.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransform(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransform,
		async: false,
		"~run"(dataset, config$1) {
			const output = action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransformAsync.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransformAsync(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransformAsync,
		async: true,
		async "~run"(dataset, config$1) {
			const output = await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/readonly/readonly.ts
/* @__NO_SIDE_EFFECTS__ */
function readonly() {
	return {
		kind: "transformation",
		type: "readonly",
		reference: readonly,
		async: false,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/reduceItems/reduceItems.ts
/* @__NO_SIDE_EFFECTS__ */
function reduceItems(operation, initial) {
	return {
		kind: "transformation",
		type: "reduce_items",
		reference: reduceItems,
		async: false,
		operation,
		initial,
		"~run"(dataset) {
			dataset.value = dataset.value.reduce(this.operation, this.initial);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/regex/regex.ts
/* @__NO_SIDE_EFFECTS__ */
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returns.ts
/* @__NO_SIDE_EFFECTS__ */
function returns(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returns,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const returnsDataset = this.schema["~run"]({ value: func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returnsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function returnsAsync(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returnsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args_) => {
				const returnsDataset = await this.schema["~run"]({ value: await func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rfcEmail/rfcEmail.ts
/* @__NO_SIDE_EFFECTS__ */
function rfcEmail(message$1) {
	return {
		kind: "validation",
		type: "rfc_email",
		reference: rfcEmail,
		expects: null,
		async: false,
		requirement: RFC_EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/safeInteger/safeInteger.ts
/* @__NO_SIDE_EFFECTS__ */
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/size/size.ts
/* @__NO_SIDE_EFFECTS__ */
function size(requirement, message$1) {
	return {
		kind: "validation",
		type: "size",
		reference: size,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size !== this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/slug/slug.ts
/* @__NO_SIDE_EFFECTS__ */
function slug(message$1) {
	return {
		kind: "validation",
		type: "slug",
		reference: slug,
		async: false,
		expects: null,
		requirement: SLUG_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "slug", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/someItem/someItem.ts
/* @__NO_SIDE_EFFECTS__ */
function someItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "some_item",
		reference: someItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.some(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/sortItems/sortItems.ts
/* @__NO_SIDE_EFFECTS__ */
function sortItems(operation) {
	return {
		kind: "transformation",
		type: "sort_items",
		reference: sortItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.sort(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/startsWith/startsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/stringifyJson/stringifyJson.ts
/* @__NO_SIDE_EFFECTS__ */
function stringifyJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "stringify_json",
		reference: stringifyJson,
		message: message$1,
		config: config$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				const output = JSON.stringify(dataset.value, this.config?.replacer, this.config?.space);
				if (output === void 0) {
					_addIssue(this, "JSON", dataset, config$2);
					dataset.typed = false;
				} else dataset.value = output;
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/title/title.ts
/**
* Creates a title metadata action.
*
* @param title_ The title text.
*
* @returns A title action.
*/
/* @__NO_SIDE_EFFECTS__ */
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}

//#endregion
//#region src/actions/toBigint/toBigint.ts
/* @__NO_SIDE_EFFECTS__ */
function toBigint(message$1) {
	return {
		kind: "transformation",
		type: "to_bigint",
		reference: toBigint,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = BigInt(dataset.value);
			} catch {
				_addIssue(this, "bigint", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toBoolean/toBoolean.ts
/**
* Creates a to boolean transformation action.
*
* @returns A to boolean action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toBoolean() {
	return {
		kind: "transformation",
		type: "to_boolean",
		reference: toBoolean,
		async: false,
		"~run"(dataset) {
			dataset.value = Boolean(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toCamelCase/toCamelCase.ts
/**
* Creates a to camel case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2Name`).
*
* @returns A to camel case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toCamelCase() {
	return {
		kind: "transformation",
		type: "to_camel_case",
		reference: toCamelCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", false, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toDate/toDate.ts
/* @__NO_SIDE_EFFECTS__ */
function toDate(message$1) {
	return {
		kind: "transformation",
		type: "to_date",
		reference: toDate,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = new Date(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "date", dataset, config$1, { received: "\"Invalid Date\"" });
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "date", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toKebabCase/toKebabCase.ts
/**
* Creates a to kebab case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse-url-value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2-name`).
*
* @returns A to kebab case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toKebabCase() {
	return {
		kind: "transformation",
		type: "to_kebab_case",
		reference: toKebabCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "-", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toLowerCase/toLowerCase.ts
/**
* Creates a to lower case transformation action.
*
* @returns A to lower case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toLowerCase() {
	return {
		kind: "transformation",
		type: "to_lower_case",
		reference: toLowerCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toLowerCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMaxValue/toMaxValue.ts
/**
* Creates a to max value transformation action.
*
* @param requirement The maximum value.
*
* @returns A to max value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMaxValue(requirement) {
	return {
		kind: "transformation",
		type: "to_max_value",
		reference: toMaxValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value > this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMinValue/toMinValue.ts
/**
* Creates a to min value transformation action.
*
* @param requirement The minimum value.
*
* @returns A to min value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMinValue(requirement) {
	return {
		kind: "transformation",
		type: "to_min_value",
		reference: toMinValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value < this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toNumber/toNumber.ts
/* @__NO_SIDE_EFFECTS__ */
function toNumber(message$1) {
	return {
		kind: "transformation",
		type: "to_number",
		reference: toNumber,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = Number(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "number", dataset, config$1);
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "number", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toPascalCase/toPascalCase.ts
/**
* Creates a to pascal case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `ParseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `Item2Name`).
*
* @returns A to pascal case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toPascalCase() {
	return {
		kind: "transformation",
		type: "to_pascal_case",
		reference: toPascalCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", true, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toSnakeCase/toSnakeCase.ts
/**
* Creates a to snake case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse_url_value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2_name`).
*
* @returns A to snake case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toSnakeCase() {
	return {
		kind: "transformation",
		type: "to_snake_case",
		reference: toSnakeCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "_", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toString/toString.ts
/* @__NO_SIDE_EFFECTS__ */
function toString(message$1) {
	return {
		kind: "transformation",
		type: "to_string",
		reference: toString,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = String(dataset.value);
			} catch {
				_addIssue(this, "string", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toUpperCase/toUpperCase.ts
/**
* Creates a to upper case transformation action.
*
* @returns A to upper case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toUpperCase() {
	return {
		kind: "transformation",
		type: "to_upper_case",
		reference: toUpperCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toUpperCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transform.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transformAsync.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transformAsync(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transformAsync,
		async: true,
		operation,
		async "~run"(dataset) {
			dataset.value = await this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trim/trim.ts
/**
* Creates a trim transformation action.
*
* @returns A trim action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trim() {
	return {
		kind: "transformation",
		type: "trim",
		reference: trim,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trim();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimEnd/trimEnd.ts
/**
* Creates a trim end transformation action.
*
* @returns A trim end action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimEnd() {
	return {
		kind: "transformation",
		type: "trim_end",
		reference: trimEnd,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimEnd();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimmed/trimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function trimmed(message$1) {
	return {
		kind: "validation",
		type: "trimmed",
		reference: trimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value !== dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimStart/trimStart.ts
/**
* Creates a trim start transformation action.
*
* @returns A trim start action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimStart() {
	return {
		kind: "transformation",
		type: "trim_start",
		reference: trimStart,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimStart();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ulid/ulid.ts
/* @__NO_SIDE_EFFECTS__ */
function ulid(message$1) {
	return {
		kind: "validation",
		type: "ulid",
		reference: ulid,
		async: false,
		expects: null,
		requirement: ULID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ULID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/url/url.ts
/* @__NO_SIDE_EFFECTS__ */
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/uuid/uuid.ts
/* @__NO_SIDE_EFFECTS__ */
function uuid(message$1) {
	return {
		kind: "validation",
		type: "uuid",
		reference: uuid,
		async: false,
		expects: null,
		requirement: UUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "UUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/value/value.ts
/* @__NO_SIDE_EFFECTS__ */
function value(requirement, message$1) {
	return {
		kind: "validation",
		type: "value",
		reference: value,
		async: false,
		expects: requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !/* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/values/values.ts
/* @__NO_SIDE_EFFECTS__ */
function values(requirement, message$1) {
	return {
		kind: "validation",
		type: "values",
		reference: values,
		async: false,
		expects: `${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/words/words.ts
/* @__NO_SIDE_EFFECTS__ */
function words(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "words",
		reference: words,
		async: false,
		expects: `${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count !== this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/const.ts
const ABORT_EARLY_CONFIG = { abortEarly: true };

//#endregion
//#region src/methods/assert/assert.ts
/**
* Checks if the input matches the schema. As this is an assertion function, it
* can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*/
function assert(schema, input) {
	const issues = schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
	if (issues) throw new ValiError(issues);
}

//#endregion
//#region src/methods/cache/_LruCache.ts
/**
* Efficient LRU cache using Map iteration order.
*/
var _LruCache = class {
	constructor(config$1) {
		this.refCount = 0;
		this.maxSize = config$1?.maxSize ?? 1e3;
		this.maxAge = config$1?.maxAge ?? Infinity;
		this.hasMaxAge = isFinite(this.maxAge);
	}
	/**
	* Stringifies an unknown input to a cache key component.
	*
	* @param input The unknown input.
	*
	* @returns A cache key component.
	*/
	stringify(input) {
		const type = typeof input;
		if (type === "string") return JSON.stringify(input);
		if (type === "number" || type === "boolean") return `${input}`;
		if (type === "bigint") return `${input}n`;
		if (type === "object" || type === "function") {
			if (input) {
				this.refIds ?? (this.refIds = /* @__PURE__ */ new WeakMap());
				let id = this.refIds.get(input);
				if (!id) {
					id = ++this.refCount;
					this.refIds.set(input, id);
				}
				return `#${id}`;
			}
			return "null";
		}
		return type;
	}
	/**
	* Creates a cache key from input and config.
	*
	* @param input The input value.
	* @param config The parse configuration.
	*
	* @returns The cache key.
	*/
	key(input, config$1 = {}) {
		return `${this.stringify(input)}|${this.stringify(config$1.lang)}|${this.stringify(config$1.message)}|${this.stringify(config$1.abortEarly)}|${this.stringify(config$1.abortPipeEarly)}`;
	}
	/**
	* Gets a value from the cache by key.
	*
	* @param key The cache key.
	*
	* @returns The cached value.
	*/
	get(key) {
		if (!this.store) return void 0;
		const entry = this.store.get(key);
		if (!entry) return void 0;
		if (this.hasMaxAge && Date.now() - entry[1] > this.maxAge) {
			this.store.delete(key);
			return;
		}
		this.store.delete(key);
		this.store.set(key, entry);
		return entry[0];
	}
	/**
	* Sets a value in the cache by key.
	*
	* @param key The cache key.
	* @param value The cached value.
	*/
	set(key, value$1) {
		this.store ?? (this.store = /* @__PURE__ */ new Map());
		this.store.delete(key);
		const timestamp = this.hasMaxAge ? Date.now() : 0;
		this.store.set(key, [value$1, timestamp]);
		if (this.store.size > this.maxSize) this.store.delete(this.store.keys().next().value);
	}
	/**
	* Clears all entries from the cache.
	*/
	clear() {
		this.store?.clear();
	}
};

//#endregion
//#region src/methods/cache/cache.ts
/* @__NO_SIDE_EFFECTS__ */
function cache(schema, config$1) {
	return _standardSchema({
		...schema,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		"~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			let outputDataset = this.cache.get(key);
			if (!outputDataset) this.cache.set(key, outputDataset = schema["~run"](dataset, runConfig));
			return /* @__PURE__ */ _cloneDataset(outputDataset);
		}
	});
}

//#endregion
//#region src/methods/cache/cacheAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function cacheAsync(schema, config$1) {
	let activeRuns;
	return _standardSchema({
		...schema,
		async: true,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		async "~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			const cached = this.cache.get(key);
			if (cached) return /* @__PURE__ */ _cloneDataset(cached);
			let promise$1 = activeRuns?.get(key);
			if (!promise$1) {
				activeRuns ?? (activeRuns = /* @__PURE__ */ new Map());
				promise$1 = Promise.resolve(schema["~run"](dataset, runConfig));
				activeRuns.set(key, promise$1);
			}
			try {
				const outputDataset = await promise$1;
				this.cache.set(key, outputDataset);
				return /* @__PURE__ */ _cloneDataset(outputDataset);
			} finally {
				activeRuns?.delete(key);
			}
		}
	});
}

//#endregion
//#region src/methods/config/config.ts
/**
* Changes the local configuration of a schema.
*
* @param schema The schema to configure.
* @param config The parse configuration.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function config(schema, config$1) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config_) {
			return schema["~run"](dataset, {
				...config_,
				...config$1
			});
		}
	});
}

//#endregion
//#region src/methods/getFallback/getFallback.ts
/**
* Returns the fallback value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The output dataset if available.
* @param config The config if available.
*
* @returns The fallback value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}

//#endregion
//#region src/methods/fallback/fallback.ts
/**
* Returns a fallback value as output if the input does not match the schema.
*
* @param schema The schema to catch.
* @param fallback The fallback value.
*
* @returns The passed schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/fallback/fallbackAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function fallbackAsync(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		async: true,
		async "~run"(dataset, config$1) {
			const outputDataset = await schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: await /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/flatten/flatten.ts
/* @__NO_SIDE_EFFECTS__ */
function flatten(issues) {
	const flatErrors = {};
	for (const issue of issues) if (issue.path) {
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath !== null) {
			if (!flatErrors.nested) flatErrors.nested = {};
			if (Object.prototype.hasOwnProperty.call(flatErrors.nested, dotPath)) flatErrors.nested[dotPath].push(issue.message);
			else flatErrors.nested[dotPath] = [issue.message];
		} else if (flatErrors.other) flatErrors.other.push(issue.message);
		else flatErrors.other = [issue.message];
	} else if (flatErrors.root) flatErrors.root.push(issue.message);
	else flatErrors.root = [issue.message];
	return flatErrors;
}

//#endregion
//#region src/methods/forward/forward.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forward(action, path) {
	return {
		...action,
		"~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/forward/forwardAsync.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forwardAsync(action, path) {
	return {
		...action,
		async: true,
		async "~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = await action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/getDefault/getDefault.ts
/**
* Returns the default value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The input dataset if available.
* @param config The config if available.
*
* @returns The default value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}

//#endregion
//#region src/methods/getDefaults/getDefaults.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefaults(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getDefaults(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getDefaults);
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDefaults/getDefaultsAsync.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getDefaultsAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getDefaultsAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getDefaultsAsync));
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDescription/getDescription.ts
/**
* Returns the description of the schema.
*
* If multiple descriptions are defined, the last one of the highest level is
* returned. If no description is defined, `undefined` is returned.
*
* @param schema The schema to get the description from.
*
* @returns The description, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getDescription(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "description");
}

//#endregion
//#region src/methods/getExamples/getExamples.ts
/**
* Returns the examples of a schema.
*
* If multiple examples are defined, it concatenates them using depth-first
* search. If no examples are defined, an empty array is returned.
*
* @param schema The schema to get the examples from.
*
* @returns The examples, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getExamples(schema) {
	const examples$1 = [];
	function depthFirstCollect(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstCollect(item);
			else if (item.kind === "metadata" && item.type === "examples") for (const example of item.examples) examples$1.push(example);
		}
	}
	depthFirstCollect(schema);
	return examples$1;
}

//#endregion
//#region src/methods/getFallbacks/getFallbacks.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallbacks(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getFallbacks(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getFallbacks);
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getFallbacks/getFallbacksAsync.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getFallbacksAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getFallbacksAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getFallbacksAsync));
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getMetadata/getMetadata.ts
/**
* Returns the metadata of a schema.
*
* If multiple metadata are defined, it shallowly merges them using depth-first
* search. If no metadata is defined, an empty object is returned.
*
* @param schema Schema to get the metadata from.
*
* @returns The metadata, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getMetadata(schema) {
	const result = {};
	function depthFirstMerge(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstMerge(item);
			else if (item.kind === "metadata" && item.type === "metadata") Object.assign(result, item.metadata);
		}
	}
	depthFirstMerge(schema);
	return result;
}

//#endregion
//#region src/methods/getTitle/getTitle.ts
/**
* Returns the title of the schema.
*
* If multiple titles are defined, the last one of the highest level is
* returned. If no title is defined, `undefined` is returned.
*
* @param schema The schema to get the title from.
*
* @returns The title, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getTitle(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "title");
}

//#endregion
//#region src/methods/is/is.ts
/**
* Checks if the input matches the schema. By using a type predicate, this
* function can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*
* @returns Whether the input matches the schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}

//#endregion
//#region src/schemas/any/any.ts
/**
* Creates an any schema.
*
* Hint: This schema function exists only for completeness and is not
* recommended in practice. Instead, `unknown` should be used to accept
* unknown data.
*
* @returns An any schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function any() {
	return _standardSchema({
		kind: "schema",
		type: "any",
		reference: any,
		expects: "any",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/array.ts
/* @__NO_SIDE_EFFECTS__ */
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/arrayAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function arrayAsync(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: arrayAsync,
		expects: "Array",
		async: true,
		item,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(input.map((value$1) => this.item["~run"]({ value: value$1 }, config$1)));
				for (let key = 0; key < itemDatasets.length; key++) {
					const itemDataset = itemDatasets[key];
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: input[key]
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/bigint/bigint.ts
/* @__NO_SIDE_EFFECTS__ */
function bigint(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "bigint",
		reference: bigint,
		expects: "bigint",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "bigint") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/blob/blob.ts
/* @__NO_SIDE_EFFECTS__ */
function blob(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "blob",
		reference: blob,
		expects: "Blob",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Blob) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/boolean/boolean.ts
/* @__NO_SIDE_EFFECTS__ */
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/custom.ts
/* @__NO_SIDE_EFFECTS__ */
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/customAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function customAsync(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: customAsync,
		expects: "unknown",
		async: true,
		check: check$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (await this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/date/date.ts
/* @__NO_SIDE_EFFECTS__ */
function date(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "date",
		reference: date,
		expects: "Date",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Date) if (!isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1, { received: "\"Invalid Date\"" });
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/enum/enum.ts
/* @__NO_SIDE_EFFECTS__ */
function enum_(enum__, message$1) {
	const options = [];
	for (const key in enum__) if (`${+key}` !== key || typeof enum__[key] !== "string" || !Object.is(enum__[enum__[key]], +key)) options.push(enum__[key]);
	return _standardSchema({
		kind: "schema",
		type: "enum",
		reference: enum_,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		enum: enum__,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptional,
		expects: wrapped.expects,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptionalAsync,
		expects: wrapped.expects,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/file/file.ts
/* @__NO_SIDE_EFFECTS__ */
function file(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "file",
		reference: file,
		expects: "File",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof File) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/function/function.ts
/* @__NO_SIDE_EFFECTS__ */
function function_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "function",
		reference: function_,
		expects: "Function",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "function") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/instance/instance.ts
/* @__NO_SIDE_EFFECTS__ */
function instance(class_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "instance",
		reference: instance,
		expects: class_.name,
		async: false,
		class: class_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof this.class) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/utils/_merge/_merge.ts
/**
* Merges two values into one single output.
*
* @param value1 First value.
* @param value2 Second value.
*
* @returns The merge dataset.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _merge(value1, value2) {
	if (typeof value1 === typeof value2) {
		if (/* @__PURE__ */ _isSameValueZero(value1, value2) || value1 instanceof Date && value2 instanceof Date && /* @__PURE__ */ _isSameValueZero(+value1, +value2)) return { value: value1 };
		if (value1 && value2 && value1.constructor === Object && value2.constructor === Object) {
			const nextValue = {
				...value1,
				...value2
			};
			for (const key in value2) if (Object.prototype.hasOwnProperty.call(value1, key) && Object.prototype.hasOwnProperty.call(value2, key)) {
				const dataset = /* @__PURE__ */ _merge(value1[key], value2[key]);
				if (dataset.issue) return dataset;
				nextValue[key] = dataset.value;
			}
			return { value: nextValue };
		}
		if (Array.isArray(value1) && Array.isArray(value2)) {
			if (value1.length === value2.length) {
				const nextValue = [...value1];
				for (let index = 0; index < value1.length; index++) {
					const dataset = /* @__PURE__ */ _merge(value1[index], value2[index]);
					if (dataset.issue) return dataset;
					nextValue[index] = dataset.value;
				}
				return { value: nextValue };
			}
		}
	}
	return { issue: true };
}

//#endregion
//#region src/schemas/intersect/intersect.ts
/* @__NO_SIDE_EFFECTS__ */
function intersect(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersect,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				for (const schema of this.options) {
					const optionDataset = schema["~run"]({ value: input }, config$1);
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/intersectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function intersectAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersectAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				const optionDatasets = await Promise.all(this.options.map((schema) => schema["~run"]({ value: input }, config$1)));
				for (const optionDataset of optionDatasets) {
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazy.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazyAsync.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazyAsync(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazyAsync,
		expects: "unknown",
		async: true,
		getter,
		async "~run"(dataset, config$1) {
			return (await this.getter(dataset.value))["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/literal/literal.ts
/* @__NO_SIDE_EFFECTS__ */
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: /* @__PURE__ */ _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObject.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/map.ts
/* @__NO_SIDE_EFFECTS__ */
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/mapAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function mapAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: mapAsync,
		expects: "Map",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				const datasets = await Promise.all([...input].map(([inputKey, inputValue]) => Promise.all([
					inputKey,
					inputValue,
					this.key["~run"]({ value: inputKey }, config$1),
					this.value["~run"]({ value: inputValue }, config$1)
				])));
				for (const [inputKey, inputValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nan/nan.ts
/* @__NO_SIDE_EFFECTS__ */
function nan(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "nan",
		reference: nan,
		expects: "NaN",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (Number.isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/never/never.ts
/* @__NO_SIDE_EFFECTS__ */
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullable(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullable,
		expects: "!null",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullableAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullableAsync,
		expects: "!null",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullish(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullish,
		expects: "(!null & !undefined)",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullishAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullishAsync,
		expects: "(!null & !undefined)",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptional(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptional,
		expects: "!undefined",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptionalAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptionalAsync,
		expects: "!undefined",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/null/null.ts
/* @__NO_SIDE_EFFECTS__ */
function null_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "null",
		reference: null_,
		expects: "null",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === null) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullableAsync,
		expects: `(${wrapped.expects} | null)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullishAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullishAsync,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/number/number.ts
/* @__NO_SIDE_EFFECTS__ */
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/object.ts
/* @__NO_SIDE_EFFECTS__ */
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/objectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: objectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRestAsync(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRestAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				})), Promise.all(Object.entries(input).filter(([key]) => /* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)).map(async ([key, value$1]) => [
					key,
					value$1,
					await this.rest["~run"]({ value: value$1 }, config$1)
				]))]);
				for (const [key, value$1, valueSchema, valueDataset] of normalDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, valueDataset] of restDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/optional/optional.ts
/* @__NO_SIDE_EFFECTS__ */
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/optional/optionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function optionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optionalAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/picklist/picklist.ts
/* @__NO_SIDE_EFFECTS__ */
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/promise/promise.ts
/* @__NO_SIDE_EFFECTS__ */
function promise(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "promise",
		reference: promise,
		expects: "Promise",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Promise) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/record.ts
/* @__NO_SIDE_EFFECTS__ */
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/recordAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function recordAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: recordAsync,
		expects: "Object",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const datasets = await Promise.all(Object.entries(input).filter(([key$1]) => /* @__PURE__ */ _isValidObjectKey(input, key$1)).map(([entryKey, entryValue]) => Promise.all([
					entryKey,
					entryValue,
					this.key["~run"]({ value: entryKey }, config$1),
					this.value["~run"]({ value: entryValue }, config$1)
				])));
				for (const [entryKey, entryValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/set.ts
/* @__NO_SIDE_EFFECTS__ */
function set(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: set,
		expects: "Set",
		async: false,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				for (const inputValue of input) {
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/setAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function setAsync(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: setAsync,
		expects: "Set",
		async: true,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				const valueDatasets = await Promise.all([...input].map(async (inputValue) => [inputValue, await this.value["~run"]({ value: inputValue }, config$1)]));
				for (const [inputValue, valueDataset] of valueDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObject.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/string/string.ts
/* @__NO_SIDE_EFFECTS__ */
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/symbol/symbol.ts
/* @__NO_SIDE_EFFECTS__ */
function symbol(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "symbol",
		reference: symbol,
		expects: "symbol",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "symbol") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tuple.ts
/* @__NO_SIDE_EFFECTS__ */
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRest(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRest,
		expects: "Array",
		async: false,
		items,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.rest["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRestAsync(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRestAsync,
		expects: "Array",
		async: true,
		items,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				})), Promise.all(input.slice(this.items.length).map(async (value$1, key) => {
					return [
						key + this.items.length,
						value$1,
						await this.rest["~run"]({ value: value$1 }, config$1)
					];
				}))]);
				for (const [key, value$1, itemDataset] of normalDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, itemDataset] of restDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefined/undefined.ts
/* @__NO_SIDE_EFFECTS__ */
function undefined_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "undefined",
		reference: undefined_,
		expects: "undefined",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedable.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedable,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedableAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/union/utils/_subIssues/_subIssues.ts
/**
* Returns the sub issues of the provided datasets for the union issue.
*
* @param datasets The datasets.
*
* @returns The sub issues.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}

//#endregion
//#region src/schemas/union/union.ts
/* @__NO_SIDE_EFFECTS__ */
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/union/unionAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function unionAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: unionAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = await schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/unknown/unknown.ts
/**
* Creates a unknown schema.
*
* @returns A unknown schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variant.ts
/* @__NO_SIDE_EFFECTS__ */
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variantAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function variantAsync(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variantAsync,
		expects: "Object",
		async: true,
		key,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = async (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") await parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? (await discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG)).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = await schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				await parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/void/void.ts
/* @__NO_SIDE_EFFECTS__ */
function void_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "void",
		reference: void_,
		expects: "void",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/keyof/keyof.ts
/* @__NO_SIDE_EFFECTS__ */
function keyof(schema, message$1) {
	return /* @__PURE__ */ picklist(Object.keys(schema.entries), message$1);
}

//#endregion
//#region src/methods/message/message.ts
/**
* Changes the local message configuration of a schema.
*
* @param schema The schema to configure.
* @param message_ The error message.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function message(schema, message_) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config$1) {
			return schema["~run"](dataset, {
				...config$1,
				message: message_
			});
		}
	});
}

//#endregion
//#region src/methods/omit/omit.ts
/**
* Creates a modified copy of an object schema that does not contain the
* selected entries.
*
* @param schema The schema to omit from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function omit(schema, keys) {
	const entries$1 = { ...schema.entries };
	for (const key of keys) delete entries$1[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/parse/parse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parse/parseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
async function parseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parser/parser.ts
/* @__NO_SIDE_EFFECTS__ */
function parser(schema, config$1) {
	const func = (input) => parse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/parser/parserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function parserAsync(schema, config$1) {
	const func = (input) => parseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/partial/partial.ts
/* @__NO_SIDE_EFFECTS__ */
function partial(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optional(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/partial/partialAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialAsync(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optionalAsync(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pick/pick.ts
/**
* Creates a modified copy of an object schema that contains only the selected
* entries.
*
* @param schema The schema to pick from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function pick(schema, keys) {
	const entries$1 = {};
	for (const key of keys) entries$1[key] = schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pipe/pipe.ts
/* @__NO_SIDE_EFFECTS__ */
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/pipe/pipeAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function pipeAsync(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		async: true,
		async "~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = await item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/required/required.ts
/* @__NO_SIDE_EFFECTS__ */
function required(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptional(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/required/requiredAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function requiredAsync(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptionalAsync(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/safeParse/safeParse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParse/safeParseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
async function safeParseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParser/safeParser.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParser(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/safeParser/safeParserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParserAsync(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/summarize/summarize.ts
/**
* Summarize the error messages of issues in a pretty-printable multi-line string.
*
* @param issues The list of issues.
*
* @returns A summary of the issues.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function summarize(issues) {
	let summary = "";
	for (const issue of issues) {
		if (summary) summary += "\n";
		summary += `× ${issue.message}`;
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath) summary += `\n  → at ${dotPath}`;
	}
	return summary;
}

//#endregion
//#region src/methods/unwrap/unwrap.ts
/**
* Unwraps the wrapped schema.
*
* @param schema The schema to be unwrapped.
*
* @returns The unwrapped schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unwrap(schema) {
	return schema.wrapped;
}

//#endregion


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(486);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
