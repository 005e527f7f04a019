/** The legacy encodings that are recognised unasked, the likelier first. */
export const CODE_PAGES = [
  { id: 'windows-1252', label: 'Western European', latin: true },
  { id: 'windows-1250', label: 'Central European', latin: true },
  { id: 'windows-1254', label: 'Turkish', latin: true },
  { id: 'windows-1257', label: 'Baltic', latin: true },
  { id: 'iso-8859-2', label: 'Central European (ISO)', latin: true },
  { id: 'macintosh', label: 'Western European (Mac)', latin: true },
  { id: 'cp850', label: 'Western European (DOS)', latin: true },
  { id: 'windows-1251', label: 'Cyrillic', latin: false },
  { id: 'koi8-r', label: 'Cyrillic (KOI8)', latin: false },
  { id: 'windows-1253', label: 'Greek', latin: false },
  { id: 'euc-kr', label: 'Korean', latin: false },
  { id: 'shift_jis', label: 'Japanese', latin: false },
  { id: 'gb18030', label: 'Chinese, simplified', latin: false },
  { id: 'big5', label: 'Chinese, traditional', latin: false },
  { id: 'windows-1255', label: 'Hebrew', latin: false },
  { id: 'windows-1256', label: 'Arabic', latin: false },
] as const;
