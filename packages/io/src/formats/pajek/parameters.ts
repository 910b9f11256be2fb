/** The drawing parameters that Pajek knows. It refuses a line with others. */
export const VERTEX_PARAMETER: RegExp =
  /^(s_size|[xy]_fact|phi|r|q|ic|bc|bw|lc|la|lr|lphi|fos|font|url)$/i;
export const EDGE_PARAMETER: RegExp = /^(w|c|p|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12])$/i;
export const SHAPE: RegExp = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
export const DEFAULT_SHAPE: string = 'ellipse';
