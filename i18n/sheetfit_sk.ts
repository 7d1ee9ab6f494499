<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="sk">
<context>
<name>SheetFit</name>
<message><source>, or its series{remedy}</source>
<translation>, alebo jeho mapové dielo{remedy}</translation></message>
<message><source>0 passes through every point, 10 is nearly affine, and auto picks what predicts best.</source>
<translation>0 prechádza každým bodom, 10 je takmer afinná transformácia a auto vyberie to, čo predpovedá najlepšie.</translation></message>
<message><source>1 Place</source>
<translation>1 Poloha</translation></message>
<message><source>2 Check</source>
<translation>2 Kontrola</translation></message>
<message><source>3 Refine</source>
<translation>3 Úpravy</translation></message>
<message><source>4 Export</source>
<translation>4 Výstup</translation></message>
<message><source>A CAD program takes degrees for lengths, and shows this drawing tiny and squeezed. Convert the points to a projected CRS{remedy}.</source>
<translation>Program CAD považuje stupne za dĺžky a ukáže túto kresbu drobnú a sploštenú. Preveďte body do rovinného systému{remedy}.</translation></message>
<message><source>A GeoTIFF grid in a plane needs the CRS of the sources{remedy}.</source>
<translation>Mriežka GeoTIFF v rovine potrebuje CRS zdrojov{remedy}.</translation></message>
<message><source>A VRT or a world file holds only an affine map, without patches. Choose such a model, or write a GeoTIFF.</source>
<translation>VRT a world file uchovajú len afinnú transformáciu bez záplat. Zvoľte taký model alebo zapíšte GeoTIFF.</translation></message>
<message><source>A VRT or a world file leaves the pixels as they are, so it cannot be in another CRS. Write a GeoTIFF.</source>
<translation>VRT ani world file pixely nemenia, a preto nemôžu byť v inom CRS. Zapíšte GeoTIFF.</translation></message>
<message><source>A condition is met exactly, also if it is false. Equal scales fit the road as well, and only the check points away from it show the mistake.</source>
<translation>Podmienka sa splní presne, aj keď neplatí. Zhodné mierky sedia na ceste rovnako dobre a chybu ukážu až kontrolné body mimo nej.</translation></message>
<message><source>A corner of a patch must be one of the points. Click on its marker.</source>
<translation>Rohom záplaty musí byť jeden z bodov. Kliknite na jeho značku.</translation></message>
<message><source>A datum transformation must be a PROJ pipeline that names no path.</source>
<translation>Transformácia dátumu musí byť reťazec PROJ pipeline, ktorý neuvádza žiadnu cestu.</translation></message>
<message><source>A drawing needs no start. All layers of its file are matched.</source>
<translation>Výkres nepotrebuje východiskovú polohu. Priraďujú sa všetky vrstvy jeho súboru.</translation></message>
<message><source>A folder of drawings</source>
<translation>Priečinok výkresov</translation></message>
<message><source>A folder of sheets</source>
<translation>Priečinok listov</translation></message>
<message><source>A frame has at least one division each way, and at most {limit} marks.</source>
<translation>Rám má v každom smere aspoň jeden dielik a počet značiek je najviac {limit}.</translation></message>
<message><source>A frame has four corners, and {count} were given.</source>
<translation>Rám má štyri rohy, zadaný počet je {count}.</translation></message>
<message><source>A global fit, with its residuals spread by distance. It passes through every point.</source>
<translation>Globálna transformácia s odchýlkami rozdelenými podľa vzdialenosti. Prechádza každým bodom.</translation></message>
<message><source>A grid is written as {suffixes}, and {path} is none of them.</source>
<translation>Mriežka sa zapisuje ako {suffixes} a {path} nie je nič z toho.</translation></message>
<message><source>A latitude is at most 90° and a longitude at most 360°. Longitude comes first.</source>
<translation>Zemepisná šírka je najviac 90° a dĺžka najviac 360°. Dĺžka sa píše prvá.</translation></message>
<message><source>A list is not geocentric X, Y, Z. Give its CRS{remedy}.</source>
<translation>Jeden zo zoznamov nie je v geocentrických X, Y, Z. Zadajte jeho CRS{remedy}.</translation></message>
<message><source>A mask needs at least three corners, and its sides must not cross.</source>
<translation>Maska potrebuje aspoň tri rohy a jej strany sa nesmú pretínať.</translation></message>
<message><source>A meridian can be given only for following a graticule.</source>
<translation>Poludník možno zadať len na sledovanie zemepisnej siete.</translation></message>
<message><source>A mosaic is made of scans, and these are drawings: {sheets}. Join each kind by itself.</source>
<translation>Mozaika sa skladá zo skenov, ale toto sú výkresy: {sheets}. Spojte každý druh zvlášť.</translation></message>
<message><source>A mosaic needs scans of one kind: the same bands and pixel type.</source>
<translation>Mozaika potrebuje skeny jedného druhu: rovnaké pásma a typ pixelov.</translation></message>
<message><source>A part that is off can be refitted by itself, if its seam is looked after.</source>
<translation>Časť, ktorá nesedí, možno transformovať zvlášť, ak sa ošetrí jej šev.</translation></message>
<message><source>A patch needs a fit to lie on. Add control points first.</source>
<translation>Záplata potrebuje transformačný kľúč, na ktorý nadviaže. Najprv pridajte identické body.</translation></message>
<message><source>A patch needs four different points, not {points}.</source>
<translation>Záplata potrebuje štyri rôzne body, nie {points}.</translation></message>
<message><source>A patch needs its four corners, so this was removed too: {patches}. Undo brings it back.</source>
<translation>Záplata potrebuje svoje štyri rohy, preto sa odstránilo aj toto: {patches}. Príkaz Späť to vráti.</translation></message>
<message><source>A point here would help most</source>
<translation>Tu by bod pomohol najviac</translation></message>
<message><source>A point needs an id.</source>
<translation>Bod musí mať číslo.</translation></message>
<message><source>A position from a web map has its latitude first: 48.3350, 17.3075.</source>
<translation>Poloha z webovej mapy má najprv šírku: 48.3350, 17.3075.</translation></message>
<message><source>A preview is a PNG file, so its name must end in .png.</source>
<translation>Náhľad je súbor PNG, a preto sa jeho názov musí končiť na .png.</translation></message>
<message><source>A projection can be set only if the targets are places on the Earth. Give their CRS, or leave the projection to the model{remedy}.</source>
<translation>Zobrazenie možno nastaviť, len ak sú ciele miestami na Zemi. Zadajte ich CRS alebo nechajte zobrazenie na modeli{remedy}.</translation></message>
<message><source>A resolution is from 10 to 7200 dpi, not {dpi:g}.</source>
<translation>Rozlíšenie je od 10 do 7200 dpi, nie {dpi:g}.</translation></message>
<message><source>A scale and a shift for each axis, with no rotation.</source>
<translation>Mierka a posun pre každú os, bez otočenia.</translation></message>
<message><source>A scale for each axis and one rotation. The axes stay at right angles.</source>
<translation>Mierka pre každú os a jedno otočenie. Osi zostanú kolmé.</translation></message>
<message><source>A scan is written as {suffixes} or a world file, and {path} is none of them.</source>
<translation>Sken sa zapisuje ako {suffixes} alebo world file a {path} nie je nič z toho.</translation></message>
<message><source>A seam is one of {seams}, not “{seam}”.</source>
<translation>Šev je jednou z možností {seams}, nie „{seam}“.</translation></message>
<message><source>A series cannot be adjusted with points that have one coordinate, as these sheets have: {sheets}.</source>
<translation>Sériu nemožno vyrovnať s bodmi, ktoré majú jedinú súradnicu. Majú ich tieto listy: {sheets}.</translation></message>
<message><source>A series is adjusted with one of {models}.</source>
<translation>Séria sa vyrovnáva jedným z modelov {models}.</translation></message>
<message><source>A series needs at least two control points, on any of its sheets.</source>
<translation>Séria potrebuje aspoň dva identické body, na ktorýchkoľvek listoch.</translation></message>
<message><source>A series needs two sheets or more, a tie weight above 0, and rows of one sheet or more.</source>
<translation>Séria potrebuje aspoň dva listy, váhu spojovacích bodov väčšiu ako 0 a rady aspoň s jedným listom.</translation></message>
<message><source>A shapefile holds only points, only lines or only areas, and this drawing mixes them. Write a .gpkg.</source>
<translation>Shapefile obsahuje len body, len línie alebo len plochy, a tento výkres ich mieša. Zapíšte .gpkg.</translation></message>
<message><source>A sheet photographed at an angle, or fitted to its corners. Lines stay straight.</source>
<translation>List odfotografovaný šikmo alebo transformovaný na rohy. Priamky zostanú priame.</translation></message>
<message><source>A side of the frame is faint or broken. Check the corners.</source>
<translation>Jedna strana rámu je slabá alebo prerušená. Skontrolujte rohy.</translation></message>
<message><source>A similarity fits these three points, so the automatic model is one.</source>
<translation>Podobnostná transformácia na tieto tri body sedí, preto ju automatický model použije.</translation></message>
<message><source>A similarity misses these three points, so the automatic model is affine. Add a fourth.</source>
<translation>Podobnostná transformácia na tieto tri body nesedí, preto je automatický model afinný. Pridajte štvrtý.</translation></message>
<message><source>A spline goes all the way: no residuals at all, and still an error to expect. That is less than the leave-one-out figure, which is harsh with few points: without a corner, a fit must extrapolate. Residuals alone never tell how good a fit is.</source>
<translation>Splajn ide až do konca: žiadne odchýlky, a predsa treba čakať chybu. Tá je menšia než chyba pri vynechaní bodu, ktorá je pri málo bodoch prísna: bez rohu musí transformácia extrapolovať. Samotné odchýlky nikdy nepovedia, aká je transformácia dobrá.</translation></message>
<message><source>A step of up to {gap} is blended away.</source>
<translation>Skok veľký až {gap} sa plynulo vyrovná.</translation></message>
<message><source>A tick in the margin gives one coordinate: x=600125, or 48°N.</source>
<translation>Ryska na okraji udáva jednu súradnicu: x=600125 alebo 48°N.</translation></message>
<message><source>A trend plus local bending, separated from noise. It predicts its own error everywhere.</source>
<translation>Trend a lokálna deformácia, oddelené od šumu. Všade predpovedá aj vlastnú chybu.</translation></message>
<message><source>A world file holds no CRS, and counts only beside a scan with no georeference.</source>
<translation>World file neobsahuje CRS a platí len pri skene bez georeferencie.</translation></message>
<message><source>A world file places only the first page. Write a VRT or a GeoTIFF.</source>
<translation>World file umiestni iba prvú stranu. Zapíšte VRT alebo GeoTIFF.</translation></message>
<message><source>A wrong point hides by pulling the fit toward itself. Leave it out, and it shows.</source>
<translation>Chybný bod sa skrýva tým, že ťahá transformáciu k sebe. Vynechajte ho a ukáže sa.</translation></message>
<message><source>A {suffix} file refers to the scan, so the scan must be given too{remedy}.</source>
<translation>Súbor {suffix} odkazuje na sken, preto treba zadať aj sken{remedy}.</translation></message>
<message><source>Accuracy</source>
<translation>Presnosť</translation></message>
<message><source>Add an inset</source>
<translation>Pridať vedľajšiu mapu</translation></message>
<message><source>Add and move points (N)</source>
<translation>Pridávať a presúvať body (N)</translation></message>
<message><source>Add more points to learn how good the fit is.</source>
<translation>Presnosť zistíte po pridaní ďalších bodov.</translation></message>
<message><source>Add more points, patch a part that is off, or rectify.</source>
<translation>Pridajte ďalšie body, opravte záplatou časť, ktorá nesedí, alebo rektifikujte.</translation></message>
<message><source>Add no vertices</source>
<translation>Nepridávať vrcholy</translation></message>
<message><source>Add overviews, for fast zooming</source>
<translation>Pridať pyramídy na rýchle približovanie</translation></message>
<message><source>Add patch</source>
<translation>Pridať záplatu</translation></message>
<message><source>Add point</source>
<translation>Pridať bod</translation></message>
<message><source>Add points</source>
<translation>Pridať body</translation></message>
<message><source>Add points inside the sheet, or choose a simpler model.</source>
<translation>Pridajte body vnútri listu alebo zvoľte jednoduchší model.</translation></message>
<message><source>Add the corners</source>
<translation>Pridať rohy</translation></message>
<message><source>Add the marks found</source>
<translation>Pridať nájdené značky</translation></message>
<message><source>Add this patch</source>
<translation>Pridať túto záplatu</translation></message>
<message><source>Add {reference} to QGIS, and open the document with your name in SheetFit. Your sheet shows the same parcels on paper that has warped. Click pairs of points, choose a model, and save the document. Hand that in, and do not rename the picture.

Your mark depends on the true error over the whole sheet, and not on the residuals. The best affine map is {affine:g} m off, and earns 0. An error of {full:g} m earns 100.
</source>
<translation>Pridajte do QGIS súbor {reference} a v SheetFite otvorte dokument so svojím menom. Váš list ukazuje tie isté parcely na skrútenom papieri. Naklikajte dvojice bodov, zvoľte model a dokument uložte. Ten odovzdajte a obrázok nepremenúvajte.

Hodnotenie závisí od skutočnej chyby na celom liste, nie od odchýlok. Najlepšia afinná transformácia má chybu {affine:g} m a dostane 0. Za chybu {full:g} m je 100.
</translation></message>
<message><source>Adjust</source>
<translation>Vyrovnať</translation></message>
<message><source>Adjust a series</source>
<translation>Vyrovnať sériu</translation></message>
<message><source>Adjust the series</source>
<translation>Vyrovnať sériu</translation></message>
<message><source>Adjusting the series</source>
<translation>Vyrovnávanie série</translation></message>
<message><source>Adjusts the SheetFit documents of a folder together, through their ties and shared frame corners. Writes each sheet clipped to its frame, and a mosaic without gaps.</source>
<translation>Spoločne vyrovná dokumenty SheetFit v priečinku pomocou spojovacích bodov a spoločných rohov rámov. Zapíše každý list orezaný rámom a mozaiku bez medzier.</translation></message>
<message><source>Affine</source>
<translation>Afinná</translation></message>
<message><source>Affine with conditions</source>
<translation>Afinná s podmienkami</translation></message>
<message><source>Affine without shear</source>
<translation>Afinná bez skosenia</translation></message>
<message><source>Affine, with conditions of your own on its scales, angles and shifts.</source>
<translation>Afinná, s vlastnými podmienkami pre mierky, uhly a posuny.</translation></message>
<message><source>After</source>
<translation>Po</translation></message>
<message><source>Agreement with the reference</source>
<translation>Zhoda s podkladom</translation></message>
<message><source>Agrees with the reference to about {size}.</source>
<translation>Zhoda s podkladom je asi {size}.</translation></message>
<message><source>Albers equal-area conic</source>
<translation>Albersovo rovnakoplošné kužeľové</translation></message>
<message><source>All files</source>
<translation>Všetky súbory</translation></message>
<message><source>All points</source>
<translation>Všetky body</translation></message>
<message><source>All results, as JSON</source>
<translation>Všetky výsledky ako JSON</translation></message>
<message><source>All visible layers</source>
<translation>Viditeľné vrstvy</translation></message>
<message><source>Allmaps fetches the scan from its IIIF address. Without one, the annotation names the file on this computer, and only SheetFit can use it.</source>
<translation>Allmaps načíta sken z jeho adresy IIIF. Bez nej anotácia uvádza súbor v tomto počítači a použije ju iba SheetFit.</translation></message>
<message><source>An annotation holds longitude and latitude, so the points need a CRS.</source>
<translation>Anotácia obsahuje zemepisnú dĺžku a šírku, preto body potrebujú CRS.</translation></message>
<message><source>An annotation's targets are WGS 84, and its model is Allmaps' nearest to ours.</source>
<translation>Ciele anotácie sú vo WGS 84 a jej model je ten z Allmaps, ktorý je nášmu najbližší.</translation></message>
<message><source>An exercise is for 1 to {most} students.</source>
<translation>Cvičenie je pre 1 až {most} študentov.</translation></message>
<message><source>An exercise needs a seed: any text that the students cannot guess.</source>
<translation>Cvičenie potrebuje kľúč: ľubovoľný text, ktorý študenti neuhádnu.</translation></message>
<message><source>An extent is XMIN YMIN XMAX YMAX, with each maximum above its minimum.</source>
<translation>Rozsah je XMIN YMIN XMAX YMAX, pričom každé maximum je väčšie ako jeho minimum.</translation></message>
<message><source>An option is written KEY=VALUE, not “{option}”.</source>
<translation>Voľba sa píše ako KĽÚČ=HODNOTA, nie „{option}“.</translation></message>
<message><source>An overlay is one of {kinds}, not “{kind}”.</source>
<translation>Prekrytie je jednou z možností {kinds}, nie „{kind}“.</translation></message>
<message><source>An unexpected error stopped the work: {reason}</source>
<translation>Prácu zastavila neočakávaná chyba: {reason}</translation></message>
<message><source>Angle distortion</source>
<translation>Uhlové skreslenie</translation></message>
<message><source>Annotative text was moved only at its present scale.</source>
<translation>Text poznámok sa presunul iba vo svojej súčasnej mierke.</translation></message>
<message><source>Another map on this scan, with its own mask, points and output</source>
<translation>Ďalšia mapa na tomto skene, s vlastnou maskou, bodmi a výstupom</translation></message>
<message><source>Another scan has the same name, and would get the same output.</source>
<translation>Iný sken má rovnaký názov a dostal by rovnaký výstup.</translation></message>
<message><source>Any known series</source>
<translation>Známe série</translation></message>
<message><source>Any program can read such a grid, bilinearly between four nodes, and needs neither the points nor the spline. Cells that are too large lose what lies between their nodes.</source>
<translation>Taký grid prečíta každý program, bilineárne medzi štyrmi uzlami, a nepotrebuje body ani splajn. Priveľké bunky stratia to, čo leží medzi ich uzlami.</translation></message>
<message><source>ArcGIS keeps sources in the image's own units, such as inches or map units. They are converted to pixels when the image is open.</source>
<translation>ArcGIS uchováva zdrojové súradnice v jednotkách obrázka, napríklad v palcoch alebo mapových jednotkách. Na pixely sa prevedú, keď je obrázok otvorený.</translation></message>
<message><source>ArcGIS links</source>
<translation>Väzby ArcGIS</translation></message>
<message><source>Area to search</source>
<translation>Oblasť hľadania</translation></message>
<message><source>Areas</source>
<translation>Výmery</translation></message>
<message><source>Arrows, labels and overlays</source>
<translation>Šípky, popisy a prekrytia</translation></message>
<message><source>As drawn{unit}</source>
<translation>Podľa výkresu{unit}</translation></message>
<message><source>At 0, the sides pass through every mark. Above it, they follow the weights.</source>
<translation>Pri 0 prechádzajú strany každou značkou. Pri vyššej hodnote sa riadia váhami.</translation></message>
<message><source>Athens</source>
<translation>Atény</translation></message>
<message><source>Automatic</source>
<translation>Automaticky</translation></message>
<message><source>Automatic smoothing takes at most {limit} points, and there are {given}. Give a number, or use the model auto, which scales to this many.</source>
<translation>Najväčší počet bodov pre automatické vyhladenie je {limit}, zadaný počet je {given}. Zadajte číslo alebo použite model auto, ktorý ich toľko zvládne.</translation></message>
<message><source>Axes of the list of sources (swap: latitude first; negate: positive S-JTSK)</source>
<translation>Osi zoznamu zdrojových bodov (swap: najprv šírka; negate: kladné S-JTSK)</translation></message>
<message><source>Axes of the list of targets</source>
<translation>Osi zoznamu cieľových bodov</translation></message>
<message><source>Azimuthal equidistant</source>
<translation>Azimutálne rovnakodĺžkové</translation></message>
<message><source>Back</source>
<translation>Späť</translation></message>
<message><source>Back to the lesson</source>
<translation>Späť na lekciu</translation></message>
<message><source>Back to the work</source>
<translation>Späť k práci</translation></message>
<message><source>Before</source>
<translation>Pred</translation></message>
<message><source>Bends like a metal sheet pinned at every point. It follows blunders too.</source>
<translation>Ohýba sa ako plech uchytený v každom bode. Sleduje aj hrubé chyby.</translation></message>
<message><source>Bends the whole sheet smoothly. A high order swings wildly outside the points.</source>
<translation>Plynulo deformuje celý list. Vysoký stupeň mimo bodov prudko kmitá.</translation></message>
<message><source>Bern</source>
<translation>Bern</translation></message>
<message><source>Best model</source>
<translation>Najlepší model</translation></message>
<message><source>Between the points, expect more: about {size}.</source>
<translation>Medzi bodmi čakajte viac: asi {size}.</translation></message>
<message><source>Bilinear</source>
<translation>Bilineárne</translation></message>
<message><source>Blend: no tear</source>
<translation>Plynulé: bez trhliny</translation></message>
<message><source>Blended seam</source>
<translation>Plynulý šev</translation></message>
<message><source>Blink</source>
<translation>Blikať</translation></message>
<message><source>Blocks were taken apart into their lines.</source>
<translation>Bloky sa rozložili na čiary.</translation></message>
<message><source>Bogotá</source>
<translation>Bogotá</translation></message>
<message><source>Bonne</source>
<translation>Bonneho</translation></message>
<message><source>Bottom left</source>
<translation>Ľavý dolný</translation></message>
<message><source>Bottom right</source>
<translation>Pravý dolný</translation></message>
<message><source>Brussels</source>
<translation>Brusel</translation></message>
<message><source>Build grid</source>
<translation>Vytvoriť mriežku</translation></message>
<message><source>Burša–Wolf needs {needed} points and has {given}.</source>
<translation>Buršova–Wolfova transformácia má málo bodov: treba {needed}, k dispozícii {given}.</translation></message>
<message><source>Burša–Wolf parameters</source>
<translation>Parametre Buršovej–Wolfovej transformácie</translation></message>
<message><source>Burša–Wolf takes two equally long lists of X, Y and Z.</source>
<translation>Buršova–Wolfova transformácia vyžaduje dva rovnako dlhé zoznamy X, Y a Z.</translation></message>
<message><source>By clicking</source>
<translation>Klikaním</translation></message>
<message><source>By sheet name</source>
<translation>Podľa označenia listu</translation></message>
<message><source>By that test the second order is worse than the first, though its residuals are smaller. Nine points leave it little to spare.</source>
<translation>V tejto skúške je druhý stupeň horší než prvý, hoci má menšie odchýlky. Z deviatich bodov mu ich zostáva málo navyše.</translation></message>
<message><source>CRS</source>
<translation>CRS</translation></message>
<message><source>CRS that the grid leads to</source>
<translation>CRS, do ktorého grid vedie</translation></message>
<message><source>CSV</source>
<translation>CSV</translation></message>
<message><source>Cadastre 1:2880, Budapest</source>
<translation>Kataster 1:2880, Budapešť</translation></message>
<message><source>Cadastre 1:2880, Gusterberg</source>
<translation>Kataster 1:2880, Gusterberg</translation></message>
<message><source>Cadastre 1:2880, St. Stephen</source>
<translation>Kataster 1:2880, Svätý Štefan</translation></message>
<message><source>Cancel</source>
<translation>Zrušiť</translation></message>
<message><source>Cancelled.</source>
<translation>Zrušené.</translation></message>
<message><source>Cannot read {path}: {reason}</source>
<translation>Nemožno načítať {path}: {reason}</translation></message>
<message><source>Cannot write {path}: {reason}</source>
<translation>Nemožno zapísať {path}: {reason}</translation></message>
<message><source>Carries a layer through a fit. Attributes, Z and M are kept, and parcels that shared a boundary still share it exactly. A feature that has no place loses its geometry, and is named.</source>
<translation>Transformuje vrstvu transformačným kľúčom. Atribúty, Z a M sa zachovajú a parcely so spoločnou hranicou ju majú naďalej presne spoločnú. Prvok, ktorý nemožno umiestniť, stratí geometriu a vypíše sa.</translation></message>
<message><source>Cell size, in the grid's units</source>
<translation>Veľkosť bunky v jednotkách mriežky</translation></message>
<message><source>Cells of {size:g} would make more than the limit of {limit} nodes.</source>
<translation>Pri bunkách veľkosti {size:g} by počet uzlov prekročil limit {limit}.</translation></message>
<message><source>Cells of {size} m</source>
<translation>Bunky po {size} m</translation></message>
<message><source>Change (%)</source>
<translation>Zmena (%)</translation></message>
<message><source>Change map scale</source>
<translation>Zmeniť mierku mapy</translation></message>
<message><source>Change meridian</source>
<translation>Zmeniť poludník</translation></message>
<message><source>Change model</source>
<translation>Zmeniť model</translation></message>
<message><source>Change model option</source>
<translation>Zmeniť voľbu modelu</translation></message>
<message><source>Change output settings</source>
<translation>Zmeniť nastavenia výstupu</translation></message>
<message><source>Change role</source>
<translation>Zmeniť rolu</translation></message>
<message><source>Change seams</source>
<translation>Zmeniť švy</translation></message>
<message><source>Change target CRS</source>
<translation>Zmeniť cieľový CRS</translation></message>
<message><source>Change the resolution</source>
<translation>Zmeniť rozlíšenie</translation></message>
<message><source>Change tolerance</source>
<translation>Zmeniť toleranciu</translation></message>
<message><source>Changes of area</source>
<translation>Zmeny výmer</translation></message>
<message><source>Check</source>
<translation>Kontrolné</translation></message>
<message><source>Check the orange outline. Then give the corners' coordinates.</source>
<translation>Skontrolujte oranžový obrys. Potom zadajte súradnice rohov.</translation></message>
<message><source>Check the points and the model.</source>
<translation>Skontrolujte body a model.</translation></message>
<message><source>Check-point RMSE</source>
<translation>RMSE kontrolných bodov</translation></message>
<message><source>Choose a model by the error to expect, and not by its residuals.</source>
<translation>Model voľte podľa očakávanej chyby, nie podľa odchýlok.</translation></message>
<message><source>Choose an empty folder for the series</source>
<translation>Vyberte pre sériu prázdny priečinok</translation></message>
<message><source>Choose either a scan or a drawing.</source>
<translation>Zvoľte buď sken, alebo výkres.</translation></message>
<message><source>Choose the folder of drawings</source>
<translation>Zvoľte priečinok výkresov</translation></message>
<message><source>Choose the folder of scans</source>
<translation>Vyberte priečinok so skenmi</translation></message>
<message><source>Choose the target CRS first, so that these coordinates can be converted.</source>
<translation>Najprv zvoľte cieľový CRS, aby sa tieto súradnice dali previesť.</translation></message>
<message><source>Choose…</source>
<translation>Vybrať…</translation></message>
<message><source>Chose {count} overlapping local fits, each weighted by how well it predicts left-out points: there are too many points for a single one.</source>
<translation>Zvolené sú prekrývajúce sa lokálne transformácie ({count}), vážené podľa toho, ako dobre predpovedajú vynechané body: na jedinú je bodov priveľa.</translation></message>
<message><source>Circles, arcs or other curves were cut into chords: {names}.</source>
<translation>Kružnice, oblúky alebo iné krivky sa nahradili tetivami: {names}.</translation></message>
<message><source>Click a model to use it. The figures leave patches out.</source>
<translation>Model použijete kliknutím. Hodnoty nezahŕňajú záplaty.</translation></message>
<message><source>Click a place to go there</source>
<translation>Kliknutím na miesto naň prejdete</translation></message>
<message><source>Click a spot on one sheet, then the same spot on the other. Drag to pan, and scroll to zoom.</source>
<translation>Kliknite na miesto na jednom liste a potom na to isté miesto na druhom. Ťahaním posúvate, kolieskom približujete.</translation></message>
<message><source>Click a spot on the sheet that you can also find on the map.</source>
<translation>Kliknite na liste na miesto, ktoré viete nájsť aj na mape.</translation></message>
<message><source>Click around the part of the drawing to match and tie. Nothing is cut off.</source>
<translation>Klikaním ohraničte časť výkresu, ktorá sa má priradiť a spojiť. Nič sa neoreže.</translation></message>
<message><source>Click four control points around the area that is off, in any order ({count} of 4). Esc cancels.</source>
<translation>Kliknite na štyri identické body okolo územia, ktoré nesedí, v ľubovoľnom poradí ({count} zo 4). Esc akciu zruší.</translation></message>
<message><source>Click its corners</source>
<translation>Vyznačiť rohy</translation></message>
<message><source>Click near the four corners of the neat line, in any order ({count} of 4).</source>
<translation>Kliknite blízko štyroch rohov vnútorného rámu, v ľubovoľnom poradí ({count} zo 4).</translation></message>
<message><source>Click spots that both sheets show</source>
<translation>Kliknite na miesta, ktoré sú na oboch listoch</translation></message>
<message><source>Click the corners of the part of the scan to keep.</source>
<translation>Kliknite na rohy tej časti skenu, ktorá sa má ponechať.</translation></message>
<message><source>Click the next spot on the sheet, best near the dotted ring.</source>
<translation>Kliknite na ďalšie miesto na liste, najlepšie pri bodkovanom krúžku.</translation></message>
<message><source>Click the next spot on the sheet, or drag a point to correct it.</source>
<translation>Kliknite na ďalšie miesto na liste alebo opravte bod potiahnutím.</translation></message>
<message><source>Click this sheet's polygon in the sheet index.</source>
<translation>Kliknite na polygón tohto listu v klade listov.</translation></message>
<message><source>Click three or four crossings far apart, and type each as the margin gives it.</source>
<translation>Kliknite na tri alebo štyri vzdialené priesečníky a každý zapíšte podľa údajov na okraji.</translation></message>
<message><source>Click to enlarge</source>
<translation>Kliknutím zväčšíte</translation></message>
<message><source>Click to start a pair. Drag to pan, and scroll to zoom.</source>
<translation>Kliknutím začnete dvojicu. Ťahaním posúvate, kolieskom približujete.</translation></message>
<message><source>Click two pairs of points instead</source>
<translation>Namiesto toho naklikať dve dvojice bodov</translation></message>
<message><source>Click two pairs of points, far apart. Then find points again.</source>
<translation>Naklikajte dve dvojice bodov ďaleko od seba. Potom hľadajte body znova.</translation></message>
<message><source>Closed</source>
<translation>Stotožnené</translation></message>
<message><source>Cloud-optimised GeoTIFF</source>
<translation>GeoTIFF optimalizovaný pre cloud</translation></message>
<message><source>Collocation</source>
<translation>Kolokácia</translation></message>
<message><source>Colours and arrows keep their scale from fit to fit. Suit them to this one (R).</source>
<translation>Farby a šípky si medzi výpočtami držia stupnicu. Prispôsobiť ich tomuto výpočtu (R).</translation></message>
<message><source>Columns, as id,source_x,source_y,target_x,target_y</source>
<translation>Stĺpce, napr. id,source_x,source_y,target_x,target_y</translation></message>
<message><source>Compare models</source>
<translation>Porovnať modely</translation></message>
<message><source>Comparing models</source>
<translation>Porovnávanie modelov</translation></message>
<message><source>Comparison</source>
<translation>Porovnanie</translation></message>
<message><source>Comparison of models</source>
<translation>Porovnanie modelov</translation></message>
<message><source>Compression</source>
<translation>Kompresia</translation></message>
<message><source>Conditions</source>
<translation>Podmienky</translation></message>
<message><source>Confidence</source>
<translation>Istota</translation></message>
<message><source>Contact sheet</source>
<translation>Prehľad náhľadov</translation></message>
<message><source>Control points</source>
<translation>Identické body</translation></message>
<message><source>Control points are fitted. Check points are only measured.</source>
<translation>Z identických bodov sa počíta transformačný kľúč. Kontrolné body sa len porovnávajú.</translation></message>
<message><source>Control points, or a SheetFit document</source>
<translation>Identické body alebo dokument SheetFit</translation></message>
<message><source>Convert the targets to</source>
<translation>Previesť ciele do</translation></message>
<message><source>Convert the targets to the sheet's own projection</source>
<translation>Previesť ciele do vlastného zobrazenia listu</translation></message>
<message><source>Convert to {crs}</source>
<translation>Previesť do {crs}</translation></message>
<message><source>Coons patch</source>
<translation>Coonsov plát</translation></message>
<message><source>Coordinates cannot be converted from {source} to {target}: {reason}</source>
<translation>Súradnice nemožno previesť z {source} do {target}: {reason}</translation></message>
<message><source>Coordinates must be numbers, in rows of x and y.</source>
<translation>Súradnice musia byť čísla, v riadkoch po x a y.</translation></message>
<message><source>Copy as a PROJ string</source>
<translation>Kopírovať ako reťazec PROJ</translation></message>
<message><source>Copy or download it again.</source>
<translation>Skopírujte alebo stiahnite ho znova.</translation></message>
<message><source>Copy rows</source>
<translation>Kopírovať riadky</translation></message>
<message><source>Corners</source>
<translation>Rohy</translation></message>
<message><source>Corners clockwise from the top left, as x y; x y; x y; x y</source>
<translation>Rohy v smere hodinových ručičiek od ľavého horného, ako x y; x y; x y; x y</translation></message>
<message><source>Corners of a named sheet</source>
<translation>Rohy označeného listu</translation></message>
<message><source>Correct the axes of both sides</source>
<translation>Opraviť osi oboch strán</translation></message>
<message><source>Correct the sources' axes</source>
<translation>Opraviť osi zdrojov</translation></message>
<message><source>Correct the targets' axes</source>
<translation>Opraviť osi cieľových súradníc</translation></message>
<message><source>Counting along the lines, the crossings {points} do not agree with {others}. Check their longitudes and latitudes.</source>
<translation>Pri počítaní pozdĺž čiar priesečníky {points} nesúhlasia s {others}. Skontrolujte ich dĺžky a šírky.</translation></message>
<message><source>Covariance</source>
<translation>Kovariancia</translation></message>
<message><source>Cubic</source>
<translation>Kubické</translation></message>
<message><source>DXF does not hold these attributes: {names}.</source>
<translation>DXF neuchová tieto atribúty: {names}.</translation></message>
<message><source>Datum</source>
<translation>Dátum</translation></message>
<message><source>Decimal comma</source>
<translation>Desatinná čiarka</translation></message>
<message><source>Decimal point</source>
<translation>Desatinná bodka</translation></message>
<message><source>Deflate (lossless)</source>
<translation>Deflate (bezstratová)</translation></message>
<message><source>Delete</source>
<translation>Vymazať</translation></message>
<message><source>Delete points</source>
<translation>Vymazať body</translation></message>
<message><source>Delete the selected points (Del)</source>
<translation>Vymazať vybrané body (Del)</translation></message>
<message><source>Demos</source>
<translation>Ukážky</translation></message>
<message><source>Densify to</source>
<translation>Tolerancia zahustenia</translation></message>
<message><source>Design matrix of the affine fit that this model refines, in centred and scaled coordinates</source>
<translation>Matica plánu afinnej transformácie, ktorú tento model spresňuje, v redukovaných a normovaných súradniciach</translation></message>
<message><source>Design matrix of the global part, in centred and scaled coordinates</source>
<translation>Matica plánu globálnej časti v redukovaných a normovaných súradniciach</translation></message>
<message><source>Design matrix, in centred and scaled coordinates</source>
<translation>Matica plánu v redukovaných a normovaných súradniciach</translation></message>
<message><source>Design matrix…</source>
<translation>Matica plánu…</translation></message>
<message><source>Details</source>
<translation>Viac</translation></message>
<message><source>Different points have the same {side} position, so one of them is probably wrong: {points}.</source>
<translation>Rôzne body majú rovnakú polohu ({side}), takže jeden z nich je asi chybný: {points}.</translation></message>
<message><source>Dimensions keep their figures. A CAD program that redraws one measures it anew.</source>
<translation>Kóty si ponechávajú svoje hodnoty. Program CAD, ktorý kótu prekreslí, ju zmeria znova.</translation></message>
<message><source>Dimensions were taken apart into lines and text.</source>
<translation>Kóty sa rozložili na čiary a text.</translation></message>
<message><source>Disagreements</source>
<translation>Nesúlady</translation></message>
<message><source>Dismiss</source>
<translation>Zavrieť</translation></message>
<message><source>Display</source>
<translation>Zobrazenie</translation></message>
<message><source>Distortion grid</source>
<translation>Deformačná sieť</translation></message>
<message><source>Distortion grid, bending × {factor:g}</source>
<translation>Deformačná sieť, deformácia × {factor:g}</translation></message>
<message><source>Divisions</source>
<translation>Delenie</translation></message>
<message><source>Divisions across</source>
<translation>Počet dielikov vodorovne</translation></message>
<message><source>Divisions are whole numbers: across, then down.</source>
<translation>Delenie sa zadáva celými číslami: vodorovne, potom zvisle.</translation></message>
<message><source>Divisions down</source>
<translation>Počet dielikov zvisle</translation></message>
<message><source>Drag a point there, and see what follows</source>
<translation>Tam potiahnite bod a sledujte, čo sa stane</translation></message>
<message><source>Drag a point, and see what follows.</source>
<translation>Potiahnite bod a sledujte, čo sa stane.</translation></message>
<message><source>Drag the sheet to move it. Drag a corner to scale and turn it.</source>
<translation>Ťahaním list posuniete. Ťahaním rohu zmeníte jeho veľkosť a otočenie.</translation></message>
<message><source>Drag, scale and turn the sheet</source>
<translation>Posunúť, zväčšiť a otočiť list</translation></message>
<message><source>Draw a mask around the part to keep</source>
<translation>Nakresliť masku okolo časti, ktorá sa má ponechať</translation></message>
<message><source>Draw mask</source>
<translation>Nakresliť masku</translation></message>
<message><source>Drawing</source>
<translation>Kresba</translation></message>
<message><source>Drawings are tied along their outlines, and joined in one GeoPackage.</source>
<translation>Výkresy sa naviažu pozdĺž svojich obrysov a spoja do jedného súboru GeoPackage.</translation></message>
<message><source>Drawings joined: {count}. They now share {length} of boundary, where they differed by up to the tolerance of {tolerance}.</source>
<translation>Spojené výkresy: {count}. Majú teraz {length} spoločnej hranice tam, kde sa líšili najviac o toleranciu {tolerance}.</translation></message>
<message><source>Drop a scanned map here, or:</source>
<translation>Presuňte sem naskenovanú mapu, alebo:</translation></message>
<message><source>Dubinin fits a quadratic to six points, and checks one position against ERDAS IMAGINE. It is the red cross, at column 500 and row 300.</source>
<translation>Dubinin určuje kvadratickú transformáciu zo šiestich bodov a jednu polohu porovnáva s ERDAS IMAGINE. Je to červený krížik v stĺpci 500 a riadku 300.</translation></message>
<message><source>Dubinin: six points against ERDAS</source>
<translation>Dubinin: šesť bodov v porovnaní s ERDAS</translation></message>
<message><source>Each drawing is placed on the visible layers, and all are joined in one layer.</source>
<translation>Každý výkres sa umiestni podľa viditeľných vrstiev a všetky sa spoja do jednej vrstvy.</translation></message>
<message><source>Each point left out</source>
<translation>Pri vynechaní bodu</translation></message>
<message><source>Each scan is placed by its file's name or by matching, and rectified.</source>
<translation>Každý sken sa umiestni podľa názvu súboru alebo podľa podkladu a rektifikuje sa.</translation></message>
<message><source>East</source>
<translation>Východ</translation></message>
<message><source>East, north (longitude, latitude)</source>
<translation>Východ, sever (dĺžka, šírka)</translation></message>
<message><source>East, then north. For example:</source>
<translation>Východ, potom sever. Napríklad:</translation></message>
<message><source>Edge</source>
<translation>Styk</translation></message>
<message><source>Edges</source>
<translation>Styky</translation></message>
<message><source>Edit point</source>
<translation>Upraviť bod</translation></message>
<message><source>Eight points</source>
<translation>Osem bodov</translation></message>
<message><source>Enter takes the proposed target. Or click the spot on the map yourself.</source>
<translation>Enter prijme navrhnutý cieľ. Alebo kliknite na miesto v mape sami.</translation></message>
<message><source>Enter takes this</source>
<translation>Enter prijme tento</translation></message>
<message><source>Equidistant conic</source>
<translation>Kužeľové rovnakodĺžkové</translation></message>
<message><source>Equirectangular</source>
<translation>Valcové obdĺžnikové</translation></message>
<message><source>Error at {id}</source>
<translation>Chyba v bode {id}</translation></message>
<message><source>Errors</source>
<translation>Chyby</translation></message>
<message><source>Errors in x and y</source>
<translation>Chyby v x a y</translation></message>
<message><source>Estimates the seven parameters between two datums, in both rotation conventions. Each list holds a point number, two coordinates and a height; or, with no CRS, geocentric X, Y and Z.</source>
<translation>Odhadne sedem parametrov medzi dvoma geodetickými systémami, v oboch konvenciách rotácie. Každý zoznam obsahuje číslo bodu, dve súradnice a výšku; alebo, bez CRS, geocentrické X, Y a Z.</translation></message>
<message><source>Even so, the error there is small.</source>
<translation>Aj tak je tam chyba malá.</translation></message>
<message><source>Every figure and note</source>
<translation>Všetky údaje a poznámky</translation></message>
<message><source>Exact repeats were merged into one point: {points}.</source>
<translation>Presné duplikáty sa zlúčili do jedného bodu: {points}.</translation></message>
<message><source>Exaggeration</source>
<translation>Zväčšenie</translation></message>
<message><source>Exchange sources and targets</source>
<translation>Zameniť zdroje a ciele</translation></message>
<message><source>Expect an error of about {size}.</source>
<translation>Očakávajte chybu asi {size}.</translation></message>
<message><source>Expected</source>
<translation>Očakávaná</translation></message>
<message><source>Expected error</source>
<translation>Očakávaná chyba</translation></message>
<message><source>Expected error {unit}</source>
<translation>Očakávaná chyba {unit}</translation></message>
<message><source>Export layers</source>
<translation>Exportovať vrstvy</translation></message>
<message><source>Export…</source>
<translation>Exportovať…</translation></message>
<message><source>Extent</source>
<translation>Rozsah</translation></message>
<message><source>Fail. Points that are off by more than {tolerance}: {count}.</source>
<translation>Nevyhovuje. Počet bodov s odchýlkou nad {tolerance}: {count}.</translation></message>
<message><source>Fail: of {count} check points, these are off by more than {tolerance}: {points}.</source>
<translation>Nevyhovuje: z kontrolných bodov ({count}) majú tieto odchýlku nad {tolerance}: {points}.</translation></message>
<message><source>Features that could not be transformed</source>
<translation>Prvky, ktoré sa nepodarilo transformovať</translation></message>
<message><source>Ferro</source>
<translation>Ferro</translation></message>
<message><source>Fewer than two drawings were placed, so there is nothing to join. {reason}</source>
<translation>Umiestnené boli menej než dva výkresy, takže nie je čo spojiť. {reason}</translation></message>
<message><source>Field of names</source>
<translation>Pole s označeniami</translation></message>
<message><source>Figure</source>
<translation>Charakteristika</translation></message>
<message><source>Figures</source>
<translation>Údaje</translation></message>
<message><source>Find frame and grid</source>
<translation>Nájsť rám a sieť</translation></message>
<message><source>Find its projection</source>
<translation>Nájsť jeho zobrazenie</translation></message>
<message><source>Find it…</source>
<translation>Nájsť…</translation></message>
<message><source>Find points</source>
<translation>Nájsť body</translation></message>
<message><source>Find points by matching</source>
<translation>Nájsť body porovnaním</translation></message>
<message><source>Find points on the map</source>
<translation>Nájsť body v mape</translation></message>
<message><source>Find points on today's parcels, or click a corner of the drawing.</source>
<translation>Nájdite body podľa dnešných parciel, alebo kliknite na lomový bod výkresu.</translation></message>
<message><source>Find the blunder</source>
<translation>Nájdite hrubú chybu</translation></message>
<message><source>Find the frame</source>
<translation>Nájsť rám</translation></message>
<message><source>Find the frame, and give it this sheet's corners</source>
<translation>Nájsť rám a priradiť mu rohy tohto listu</translation></message>
<message><source>Find the sheet</source>
<translation>Nájsť list</translation></message>
<message><source>Find ticks and crosses</source>
<translation>Nájsť rysky a krížiky</translation></message>
<message><source>Find {name}</source>
<translation>Nájsť {name}</translation></message>
<message><source>Finding points</source>
<translation>Hľadanie bodov</translation></message>
<message><source>Finds the neat line and saves it as the mask of a document. Given the corners' coordinates, and the divisions or the grid's spacing, it also adds each tick and cross that the scan shows.</source>
<translation>Nájde vnútorný rám a uloží ho ako masku dokumentu. Ak sú zadané súradnice rohov a delenie alebo rozostup siete, pridá aj každú rysku a krížik, ktoré na skene vidno.</translation></message>
<message><source>First order</source>
<translation>Prvý stupeň</translation></message>
<message><source>Fit and report</source>
<translation>Transformačný kľúč a protokol</translation></message>
<message><source>Fit to view</source>
<translation>Do pohľadu</translation></message>
<message><source>Fits a model to control points and writes a report. The expected error estimates the RMSE over the sheet: judge the fit by that.</source>
<translation>Vypočíta transformačný kľúč z identických bodov a vytvorí protokol. Očakávaná chyba odhaduje RMSE na celom liste: kľúč posudzujte podľa nej.</translation></message>
<message><source>Folder of documents</source>
<translation>Priečinok s dokumentmi</translation></message>
<message><source>Follow the graticule</source>
<translation>Sledovať zemepisnú sieť</translation></message>
<message><source>For the longitudes that you have typed, and will type</source>
<translation>Platí pre dĺžky, ktoré ste zapísali aj ktoré zapíšete</translation></message>
<message><source>Format</source>
<translation>Formát</translation></message>
<message><source>Found by matching.</source>
<translation>Nájdený porovnaním s podkladom.</translation></message>
<message><source>Four corners</source>
<translation>Štyri rohy</translation></message>
<message><source>Frame and grid</source>
<translation>Rám a sieť</translation></message>
<message><source>Frame {number}, {share:.0%} inked</source>
<translation>Rám {number}, vykreslený na {share:.0%}</translation></message>
<message><source>Free affine</source>
<translation>Voľná afinná</translation></message>
<message><source>From 0 to 1, for a point that was found in the image</source>
<translation>Od 0 do 1, pre bod nájdený v obrázku</translation></message>
<message><source>From a sheet index</source>
<translation>Z kladu listov</translation></message>
<message><source>From rough (exponential) to smooth (matern52).</source>
<translation>Od drsnej (exponenciálna) po hladkú (matern52).</translation></message>
<message><source>From three or four crossings of the meridians and parallels, it finds the others and saves them as the points of a document.</source>
<translation>Z troch alebo štyroch priesečníkov poludníkov a rovnobežiek nájde ostatné a uloží ich ako body dokumentu.</translation></message>
<message><source>GDAL cannot read the entity that ends at line {line}, such as a spline without control points. Save the drawing as a DXF of version R12.</source>
<translation>GDAL nedokáže prečítať entitu, ktorá sa končí na riadku {line}, napríklad spline bez riadiacich bodov. Uložte kresbu ako DXF verzie R12.</translation></message>
<message><source>GRASS counts the source y upward from the bottom of the image.</source>
<translation>GRASS počíta zdrojové y nahor od spodného okraja obrázka.</translation></message>
<message><source>GeoPackage</source>
<translation>GeoPackage</translation></message>
<message><source>GeoTIFF</source>
<translation>GeoTIFF</translation></message>
<message><source>Georeference Annotation</source>
<translation>Georeference Annotation</translation></message>
<message><source>Georeference with SheetFit</source>
<translation>Georeferencovať pomocou SheetFit</translation></message>
<message><source>Georeferencing report</source>
<translation>Protokol o georeferencovaní</translation></message>
<message><source>Geospatial PDF</source>
<translation>Georeferencované PDF</translation></message>
<message><source>Give a vector or a raster layer, and the output that goes with it.</source>
<translation>Zadajte vektorovú alebo rastrovú vrstvu a k nej príslušný výstup.</translation></message>
<message><source>Give one number, or two: across, then down.</source>
<translation>Zadajte jedno číslo alebo dve: vodorovne, potom zvisle.</translation></message>
<message><source>Give the divisions of the frame, or the spacing of its grid.</source>
<translation>Zadajte delenie rámu alebo rozostup jeho siete.</translation></message>
<message><source>Give the name of the output after that of the source.</source>
<translation>Za názvom zdroja zadajte názov výstupu.</translation></message>
<message><source>Give the project this projection as its CRS</source>
<translation>Nastaviť toto zobrazenie ako CRS projektu</translation></message>
<message><source>Give the two lists, or the two pairs of columns, the other way round.</source>
<translation>Zadajte oba zoznamy, alebo obe dvojice stĺpcov, v opačnom poradí.</translation></message>
<message><source>Gives the corners and the CRS of a sheet such as O-37-122. Given its scan too, it finds the frame and the marks, and saves them as a document.</source>
<translation>Určí rohy a CRS listu, napríklad O-37-122. Ak zadáte aj jeho sken, nájde rám a značky a uloží ich ako dokument.</translation></message>
<message><source>Go there (B)</source>
<translation>Prejsť (B)</translation></message>
<message><source>Go to the worst point, then the next (W)</source>
<translation>Prejsť na najhorší bod, potom na ďalší (W)</translation></message>
<message><source>Graticule</source>
<translation>Zemepisná sieť</translation></message>
<message><source>Greenwich, or the CRS's own</source>
<translation>Greenwich alebo poludník CRS</translation></message>
<message><source>Grid</source>
<translation>Mriežka</translation></message>
<message><source>Grid spacing</source>
<translation>Rozostup siete</translation></message>
<message><source>Grid's CRS</source>
<translation>CRS siete</translation></message>
<message><source>Hammer</source>
<translation>Hammerovo</translation></message>
<message><source>Hard seam</source>
<translation>Ostrý šev</translation></message>
<message><source>Hard: as in the paper</source>
<translation>Ostré: ako v článku</translation></message>
<message><source>Hatches became plain areas.</source>
<translation>Zo šráf sa stali obyčajné plochy.</translation></message>
<message><source>Heights stay as they are, and were not scaled with the drawing.</source>
<translation>Výšky zostávajú bez zmeny a nezväčšili ani nezmenšili sa s kresbou.</translation></message>
<message><source>IIIF address</source>
<translation>Adresa IIIF</translation></message>
<message><source>Id</source>
<translation>Číslo</translation></message>
<message><source>Ids of the control points (the others check)</source>
<translation>Čísla identických bodov (ostatné sú kontrolné)</translation></message>
<message><source>If the layers are in reading order, this says which frame corners are shared.</source>
<translation>Ak sú vrstvy v poradí čítania, určuje, ktoré rohy rámov sú spoločné.</translation></message>
<message><source>In the sheet's own projection, the points {points} take their other coordinate from the fit. The error figures are then too low.</source>
<translation>Vo vlastnom zobrazení listu preberajú body {points} druhú súradnicu z transformácie. Udávané chyby sú potom príliš malé.</translation></message>
<message><source>In which order does each list give its coordinates?</source>
<translation>V akom poradí uvádzajú zoznamy súradnice?</translation></message>
<message><source>In “{text}”, minutes and seconds must be below 60, and only the last number may have decimals.</source>
<translation>V „{text}“ musia byť minúty a sekundy menšie ako 60 a desatinné miesta smie mať len posledné číslo.</translation></message>
<message><source>Index: {name}</source>
<translation>Klad: {name}</translation></message>
<message><source>Ink only</source>
<translation>Len kresba</translation></message>
<message><source>International and Soviet sheets</source>
<translation>Medzinárodné a sovietske listy</translation></message>
<message><source>Inverse distance (Jung)</source>
<translation>Inverzná vzdialenosť (Jungova)</translation></message>
<message><source>It gives less weight to points that are far off.</source>
<translation>Bodom s veľkou odchýlkou dáva menšiu váhu.</translation></message>
<message><source>It has no points. Was it saved before it was handed in?</source>
<translation>Nemá žiadne body. Bol pred odovzdaním uložený?</translation></message>
<message><source>It is not sure of its best places so far, and is searching further.</source>
<translation>Doteraz najlepšie miesta nie sú isté, hľadanie pokračuje.</translation></message>
<message><source>It is not sure that the sheet matches the reference where it lies now, so no point was added. Check its place, mask its margins and legend, or try another layer.</source>
<translation>Nie je isté, že list zodpovedá podkladu tam, kde teraz leží, a preto nebol pridaný žiadny bod. Skontrolujte jeho polohu, zamaskujte okraje a legendu, alebo skúste inú vrstvu.</translation></message>
<message><source>It is not sure. Is this the right place? ({number} of {count})</source>
<translation>Nie je to isté. Je toto správne miesto? ({number} z {count})</translation></message>
<message><source>It lies too far from the other sheets to join their mosaic. Check its name.</source>
<translation>Leží príliš ďaleko od ostatných listov, než aby patril do ich mozaiky. Skontrolujte jeho názov.</translation></message>
<message><source>It names the scan's file, which Allmaps cannot show. To publish it, give the image's IIIF address{remedy}.</source>
<translation>Uvádza súbor skenu, ktorý Allmaps nevie zobraziť. Na zverejnenie zadajte adresu IIIF obrázka{remedy}.</translation></message>
<message><source>It stays under Open, Unsaved work.</source>
<translation>Zostáva v ponuke Otvoriť, Neuložená práca.</translation></message>
<message><source>Its CRS is in {name}. Keep the two files together.</source>
<translation>Jeho súradnicový systém je v {name}. Ponechajte oba súbory spolu.</translation></message>
<message><source>Its lines as {format}</source>
<translation>Jeho čiary ako {format}</translation></message>
<message><source>Its numbers are in {crs}.</source>
<translation>Jeho čísla sú v {crs}.</translation></message>
<message><source>Its scan is now named {name}, so it was left out.</source>
<translation>Jeho sken sa teraz volá {name}, preto bol vynechaný.</translation></message>
<message><source>Its sheet, “{name}”, does not come from this seed, or has been renamed. Check the seed, or put the picture's original name back in the document.</source>
<translation>Jeho list „{name}“ nepochádza z tohto kľúča alebo bol premenovaný. Skontrolujte kľúč alebo do dokumentu vráťte pôvodný názov obrázka.</translation></message>
<message><source>JPEG (small, lossy)</source>
<translation>JPEG (malý súbor, stratová)</translation></message>
<message><source>JPEG compression holds only 8-bit grey or RGB images. Choose deflate.</source>
<translation>Kompresia JPEG podporuje len 8-bitové sivé alebo RGB obrázky. Zvoľte deflate.</translation></message>
<message><source>JPEG with a world file</source>
<translation>JPEG s world file</translation></message>
<message><source>Jakarta (Batavia)</source>
<translation>Jakarta (Batávia)</translation></message>
<message><source>Ježek: conditions and grids</source>
<translation>Ježek: podmienky a gridy</translation></message>
<message><source>Join a folder of drawings…</source>
<translation>Spojiť priečinok výkresov…</translation></message>
<message><source>Join two lists</source>
<translation>Spojiť dva zoznamy</translation></message>
<message><source>Joined drawings</source>
<translation>Spojené výkresy</translation></message>
<message><source>Joined drawings are not densified, as their boundaries would part again.</source>
<translation>Spojené výkresy sa nezahusťujú, pretože by sa ich hranice znova rozišli.</translation></message>
<message><source>KMZ, for Google Earth</source>
<translation>KMZ pre Google Earth</translation></message>
<message><source>Keep the numbers</source>
<translation>Ponechať čísla</translation></message>
<message><source>Keep the old numbers instead</source>
<translation>Radšej ponechať pôvodné čísla</translation></message>
<message><source>Kind</source>
<translation>Druh</translation></message>
<message><source>Label the points</source>
<translation>Zobraziť čísla bodov</translation></message>
<message><source>Lambert azimuthal equal-area</source>
<translation>Lambertovo azimutálne rovnakoplošné</translation></message>
<message><source>Lambert conformal conic</source>
<translation>Lambertovo konformné kužeľové</translation></message>
<message><source>Lanczos</source>
<translation>Lanczos</translation></message>
<message><source>Largest change of an angle (°)</source>
<translation>Najväčšia zmena uhla (°)</translation></message>
<message><source>Largest departure from the model</source>
<translation>Najväčšia odchýlka od modelu</translation></message>
<message><source>Largest departure from the points</source>
<translation>Najväčšia odchýlka od bodov</translation></message>
<message><source>Largest departure from the spline</source>
<translation>Najväčší rozdiel oproti splajnu</translation></message>
<message><source>Largest if left out</source>
<translation>Najväčšia pri vynechaní</translation></message>
<message><source>Largest residual</source>
<translation>Najväčšia odchýlka</translation></message>
<message><source>Largest tear</source>
<translation>Najväčšia trhlina</translation></message>
<message><source>Latitude and longitude seem to be swapped.</source>
<translation>Zemepisná šírka a dĺžka sú zrejme zamenené.</translation></message>
<message><source>Layer</source>
<translation>Vrstva</translation></message>
<message><source>Layers</source>
<translation>Vrstvy</translation></message>
<message><source>Layers keep their names, but not their colours or states. Fonts and widths may change.</source>
<translation>Hladiny si zachovajú názvy, ale nie farby ani stavy. Písma a šírky sa môžu zmeniť.</translation></message>
<message><source>Least squares as in Ježek (2008). The sheet and its blunder are invented.</source>
<translation>Najmenšie štvorce podľa Ježka (2008). List aj jeho hrubá chyba sú vymyslené.</translation></message>
<message><source>Leave out the mask</source>
<translation>Vynechať masku</translation></message>
<message><source>Leave-one-out RMSE</source>
<translation>RMSE pri vynechaní bodu</translation></message>
<message><source>Leave-one-out errors</source>
<translation>Chyby pri vynechaní bodu</translation></message>
<message><source>Leave-one-out errors in {unit}, drawn × {factor:g}</source>
<translation>Chyby pri vynechaní bodu ({unit}), zväčšené × {factor:g}</translation></message>
<message><source>Left out</source>
<translation>Pri vynechaní</translation></message>
<message><source>Left out of the fit, point 5 can no longer pull the sheet toward itself. The test by studentised residuals flags it.</source>
<translation>Keď sa bod 5 z výpočtu vynechá, už nemôže ťahať list k sebe. Test studentizovaných odchýlok ho označí.</translation></message>
<message><source>Line {line} is not a point, and was left out: “{text}”.</source>
<translation>Riadok {line} nie je bod a vynechal sa: „{text}“.</translation></message>
<message><source>Link spots on the sheet to the map, pair by pair.</source>
<translation>Spájajte miesta na liste s mapou, dvojicu po dvojici.</translation></message>
<message><source>Lisbon</source>
<translation>Lisabon</translation></message>
<message><source>List of sources</source>
<translation>Zoznam zdrojových bodov</translation></message>
<message><source>List of targets, joined by point number</source>
<translation>Zoznam cieľových bodov, pripojený podľa čísel bodov</translation></message>
<message><source>Load points</source>
<translation>Načítať body</translation></message>
<message><source>Load points…</source>
<translation>Načítať body…</translation></message>
<message><source>Load them</source>
<translation>Načítať ich</translation></message>
<message><source>Longitudes and latitudes need a target CRS that is on the Earth.</source>
<translation>Zemepisné dĺžky a šírky potrebujú cieľový CRS, ktorý je na Zemi.</translation></message>
<message><source>Longitudes from</source>
<translation>Základný poludník</translation></message>
<message><source>Look at the fit, then rectify. A click on the sheet adds a point.</source>
<translation>Prezrite si výsledok a rektifikujte. Kliknutím na list pridáte bod.</translation></message>
<message><source>Looking for patches</source>
<translation>Hľadanie záplat</translation></message>
<message><source>Looking for the target</source>
<translation>Hľadanie cieľa</translation></message>
<message><source>MBTiles cannot hold a sheet that lies across the 180° meridian. Write a GeoPackage.</source>
<translation>MBTiles nepojme list, ktorý leží cez poludník 180°. Zapíšte GeoPackage.</translation></message>
<message><source>MBTiles, for a phone</source>
<translation>MBTiles do telefónu</translation></message>
<message><source>Made</source>
<translation>Vyhotovené</translation></message>
<message><source>Madrid</source>
<translation>Madrid</translation></message>
<message><source>Magnifier (M)</source>
<translation>Lupa (M)</translation></message>
<message><source>Make a patch of four points (P)</source>
<translation>Vytvoriť záplatu zo štyroch bodov (P)</translation></message>
<message><source>Make it small</source>
<translation>Zmenšiť</translation></message>
<message><source>Make the paper clear</source>
<translation>Spriehľadniť papier</translation></message>
<message><source>Make this projection the target CRS</source>
<translation>Nastaviť toto zobrazenie ako cieľový CRS</translation></message>
<message><source>Map scale 1 :</source>
<translation>Mierka mapy 1 :</translation></message>
<message><source>Map {number}, points: {count}</source>
<translation>Mapa {number}, body: {count}</translation></message>
<message><source>Maps on this scan, each with its own output: {count}.</source>
<translation>Počet máp na tomto skene, každá s vlastným výstupom: {count}.</translation></message>
<message><source>Marks are predicted from the fit. Give the corners' coordinates, or three control points, first.</source>
<translation>Značky sa predpovedajú z transformačného kľúča. Najprv zadajte súradnice rohov alebo tri identické body.</translation></message>
<message><source>Match corners by position</source>
<translation>Priradiť rohy podľa polohy</translation></message>
<message><source>Match to the map on view</source>
<translation>Priradiť k zobrazenej mape</translation></message>
<message><source>Matching is not sure of its place. Look at its guesses on the contact sheet, and confirm one in {name}.</source>
<translation>Vyhľadávanie si nie je isté jeho polohou. Pozrite si odhady v prehľade listov a jeden potvrďte v {name}.</translation></message>
<message><source>Matérn 3/2</source>
<translation>Matérn 3/2</translation></message>
<message><source>Matérn 5/2</source>
<translation>Matérn 5/2</translation></message>
<message><source>Mercator</source>
<translation>Mercatorovo</translation></message>
<message><source>Meridians are {across} apart, and parallels {down}. Crossings added as control points: {sure}. Doubtful, and left off for review: {doubtful}.</source>
<translation>Poludníky sú po {across} a rovnobežky po {down}. Priesečníky pridané ako identické body: {sure}. Neisté, ponechané vypnuté na kontrolu: {doubtful}.</translation></message>
<message><source>Messtischblatt (TK25)</source>
<translation>Nemecká mapa 1:25 000 (TK25)</translation></message>
<message><source>Method</source>
<translation>Metóda</translation></message>
<message><source>Methods: Ježek (2008), Výpočet transformačních koeficientů vybraných 2D transformací, and his text on grids. The sheet is invented.</source>
<translation>Metódy: Ježek (2008), Výpočet transformačních koeficientů vybraných 2D transformací, a jeho text o gridoch. List je vymyslený.</translation></message>
<message><source>Miller cylindrical</source>
<translation>Millerovo valcové</translation></message>
<message><source>Minus the row on a scan</source>
<translation>Riadok na skene so záporným znamienkom</translation></message>
<message><source>Mirror</source>
<translation>Zrkadlenie</translation></message>
<message><source>Mismatch along the edges</source>
<translation>Nesúlad na stykoch</translation></message>
<message><source>Model</source>
<translation>Model</translation></message>
<message><source>Model options, as power=3; trend=affine</source>
<translation>Voľby modelu, napr. power=3; trend=affine</translation></message>
<message><source>Models: Ježek (2008), Schneider and Kálnová (1998), Tuno, Dubinin (2008). The sheet is invented.</source>
<translation>Modely: Ježek (2008), Schneider a Kálnová (1998), Tuno, Dubinin (2008). List je vymyslený.</translation></message>
<message><source>Modra: a local projective patch</source>
<translation>Modra: lokálna projektívna záplata</translation></message>
<message><source>Mollweide</source>
<translation>Mollweideho</translation></message>
<message><source>More</source>
<translation>Viac</translation></message>
<message><source>More points will no longer help much.</source>
<translation>Ďalšie body už veľmi nepomôžu.</translation></message>
<message><source>More points will no longer help this model. Try the automatic one.</source>
<translation>Ďalšie body už tomuto modelu nepomôžu. Skúste automatický.</translation></message>
<message><source>More points would lower the error.</source>
<translation>Ďalšie body by chybu znížili.</translation></message>
<message><source>Mosaic</source>
<translation>Mozaika</translation></message>
<message><source>Most of the points lie off the scan, which is {width} × {height} pixels. They may belong to another image.</source>
<translation>Väčšina bodov leží mimo skenu, ktorý má {width} × {height} px. Možno patria k inému obrázku.</translation></message>
<message><source>Most of the points lie outside the mask, so it may show another map than theirs. Draw it again, or do without it{remedy}.</source>
<translation>Väčšina bodov leží mimo masky, ktorá tak možno ukazuje inú mapu. Nakreslite ju znova, alebo ju vynechajte{remedy}.</translation></message>
<message><source>Most of the points' sources lie off the scan.</source>
<translation>Väčšina zdrojových bodov leží mimo skenu.</translation></message>
<message><source>Most of the result lies outside the area where {crs} is used, though the points lie inside. Check the points and the model.</source>
<translation>Väčšina výsledku leží mimo územia, kde sa používa {crs}, hoci body ležia vnútri. Skontrolujte body a model.</translation></message>
<message><source>Move by hand</source>
<translation>Posunúť ručne</translation></message>
<message><source>Move point</source>
<translation>Presunúť bod</translation></message>
<message><source>NTv2 and NADCON link longitudes and latitudes on two datums. Give the CRS of both sides{remedy}, or write a .json or .tif grid in the plane.</source>
<translation>NTv2 a NADCON spájajú dĺžky a šírky v dvoch dátumoch. Zadajte CRS oboch strán{remedy} alebo zapíšte mriežku .json či .tif v rovine.</translation></message>
<message><source>Name each column once, from {fields}, with “-” for one to skip. Both source and both target coordinates are needed.</source>
<translation>Každý stĺpec pomenujte raz, niektorým z názvov {fields}; „-“ stĺpec preskočí. Potrebné sú obe zdrojové aj obe cieľové súradnice.</translation></message>
<message><source>Nearest neighbour</source>
<translation>Najbližší sused</translation></message>
<message><source>Negate the sources{remedy}.</source>
<translation>Obráťte znamienka zdrojových bodov{remedy}.</translation></message>
<message><source>Negate the targets, which are positive S-JTSK Y, X{remedy}.</source>
<translation>Obráťte znamienka cieľových bodov, ktoré sú v kladnom S-JTSK Y, X{remedy}.</translation></message>
<message><source>Neighbour</source>
<translation>Sused</translation></message>
<message><source>New patch</source>
<translation>Nová záplata</translation></message>
<message><source>Next</source>
<translation>Ďalej</translation></message>
<message><source>Next guess</source>
<translation>Ďalší odhad</translation></message>
<message><source>Next in doubt</source>
<translation>Ďalší sporný</translation></message>
<message><source>No</source>
<translation>Nie</translation></message>
<message><source>No feature has a place under this map, so nothing was written.</source>
<translation>Žiadny prvok nemá v tejto transformácii polohu, a preto sa nič nezapísalo.</translation></message>
<message><source>No frame was found. Click its corners under Frame and grid.</source>
<translation>Rám sa nenašiel. Kliknite na jeho rohy v časti Rám a sieť.</translation></message>
<message><source>No frame was found. Click near its four corners instead.</source>
<translation>Nenašiel sa žiadny rám. Kliknite teda blízko jeho štyroch rohov.</translation></message>
<message><source>No frame was found. Give rough corners to start from{remedy}.</source>
<translation>Rám sa nenašiel. Zadajte na začiatok približné rohy{remedy}.</translation></message>
<message><source>No graticule was found next to the crossings. Check their longitudes and latitudes, add another, or give the spacing.</source>
<translation>Vedľa priesečníkov sa nenašla zemepisná sieť. Skontrolujte ich dĺžky a šírky, pridajte ďalší alebo zadajte rozostup.</translation></message>
<message><source>No layer is loaded from a file</source>
<translation>Žiadna vrstva nie je načítaná zo súboru</translation></message>
<message><source>No other point lies inside to check it. {seam}</source>
<translation>Vnútri neleží žiadny ďalší bod na kontrolu. {seam}</translation></message>
<message><source>No patch would help: no group of residuals agrees well enough.</source>
<translation>Žiadna záplata by nepomohla: žiadna skupina odchýlok sa dostatočne nezhoduje.</translation></message>
<message><source>No projection fits the sheet better than that of the target CRS.</source>
<translation>Žiadne zobrazenie nezodpovedá listu lepšie ako zobrazenie cieľového CRS.</translation></message>
<message><source>No projection was found. That takes a CRS on the Earth, and four points or more that are some 200 km apart.</source>
<translation>Zobrazenie sa nenašlo. Treba na to CRS na Zemi a aspoň štyri body vzdialené asi 200 km.</translation></message>
<message><source>No shear, and Sx = 1.01 Sy</source>
<translation>Bez skosenia, Sx = 1,01 Sy</translation></message>
<message><source>No shear, and Sx = Sy</source>
<translation>Bez skosenia, Sx = Sy</translation></message>
<message><source>No sheet of the series is determined.</source>
<translation>Žiadny list série nie je určený.</translation></message>
<message><source>No two sheets share a tie point or a frame corner. Click ties, or give each sheet its frame as a mask, and the length of a row.</source>
<translation>Žiadne dva listy nemajú spoločný spojovací bod ani roh rámu. Vyznačte spojovacie body alebo zadajte každému listu rám ako masku a dĺžku radu.</translation></message>
<message><source>No, point {id} is sound. Try another.</source>
<translation>Nie, bod {id} je v poriadku. Skúste iný.</translation></message>
<message><source>None</source>
<translation>Nič</translation></message>
<message><source>None of the points {points} gives a target {axis}. Add one that does.</source>
<translation>Žiadny z bodov {points} neudáva cieľové {axis}. Pridajte taký, ktorý ho udáva.</translation></message>
<message><source>None of the {count} predicted marks was found, so no point was added.</source>
<translation>Nenašla sa žiadna z predpovedaných značiek ({count}), preto sa nepridal žiadny bod.</translation></message>
<message><source>North</source>
<translation>Sever</translation></message>
<message><source>North, east (latitude, longitude)</source>
<translation>Sever, východ (šírka, dĺžka)</translation></message>
<message><source>Not known</source>
<translation>Neznáma</translation></message>
<message><source>Not now</source>
<translation>Teraz nie</translation></message>
<message><source>Not placed: {sheets}.</source>
<translation>Neumiestnené: {sheets}.</translation></message>
<message><source>Not set</source>
<translation>Nenastavené</translation></message>
<message><source>Nothing but its name vouches for this sheet, and so short a name can also be a year, a leaf or a section. Check that it is {name}.</source>
<translation>Pre tento list svedčí len jeho názov, a taký krátky názov môže byť aj rok, strana alebo sekcia. Overte, že je to {name}.</translation></message>
<message><source>Nothing but its name vouches for this sheet, and that can also mean {others}. Check the scale in the margin.</source>
<translation>Za tento list ručí iba jeho názov, a ten môže znamenať aj {others}. Skontrolujte mierku na okraji.</translation></message>
<message><source>Nothing matched on {share:.0%} of the sheet, and the error there is not known.</source>
<translation>Na {share:.0%} listu sa nenašla žiadna zhoda a chyba tam nie je známa.</translation></message>
<message><source>Nothing matched on {share:.0%} of the sheet. Its place is less sure there.</source>
<translation>Na {share:.0%} listu sa nenašla zhoda. Jeho poloha je tam menej istá.</translation></message>
<message><source>Nothing of the scan would be seen in the output, so none was written. Check the mask, the extent and the pixel size.</source>
<translation>Vo výstupe by zo skenu nebolo nič vidieť, a preto sa nezapísal. Skontrolujte masku, rozsah a veľkosť pixla.</translation></message>
<message><source>Nothing was written. {reason}</source>
<translation>Nič sa nezapísalo. {reason}</translation></message>
<message><source>Now all points are found, and the old survey proves to be off in places. No affine map follows that. Ježek runs a spline through the points, and stores it as shifts at the nodes of a grid, as NADCON and NTv2 do.</source>
<translation>Teraz sú dohľadané všetky body a staré meranie je miestami posunuté. To žiadna afinná transformácia nevystihne. Ježek body preloží splajnom a uloží ho ako posuny v uzloch gridu, rovnako ako NADCON a NTv2.</translation></message>
<message><source>Now click the same spot on the map, or type its coordinates. Esc cancels.</source>
<translation>Teraz kliknite na to isté miesto na mape alebo napíšte jeho súradnice. Esc akciu zruší.</translation></message>
<message><source>Now give the divisions or the grid's spacing, and find the marks.</source>
<translation>Teraz zadajte delenie alebo rozostup siete a vyhľadajte značky.</translation></message>
<message><source>Now type what the margin says, or click that line on the map. Esc cancels.</source>
<translation>Teraz napíšte údaj z okraja alebo kliknite na túto čiaru v mape. Esc akciu zruší.</translation></message>
<message><source>Now{unit}</source>
<translation>Teraz{unit}</translation></message>
<message><source>Nudge point</source>
<translation>Jemne posunúť bod</translation></message>
<message><source>Number of shifts</source>
<translation>Počet posunov</translation></message>
<message><source>Of the projections tried, the nearest to the sheet's is {name}.</source>
<translation>Zo skúšaných zobrazení je listu najbližšie {name}.</translation></message>
<message><source>Of {count} predicted marks, {sure} were added as control points, and {doubtful} are doubtful and left off for review.</source>
<translation>Predpovedané značky: {count}. Pridané ako identické body: {sure}. Neisté, ponechané vypnuté na kontrolu: {doubtful}.</translation></message>
<message><source>One affine map for each triangle. It passes through every point, and kinks at edges.</source>
<translation>Jedna afinná transformácia pre každý trojuholník. Prechádza každým bodom a na hranách sa láme.</translation></message>
<message><source>One bent sheet under every model</source>
<translation>Jeden zdeformovaný list vo všetkých modeloch</translation></message>
<message><source>One coordinate in {source} cannot be converted to {target} without the other. Make the first the target CRS.</source>
<translation>Jednu súradnicu v {source} nemožno bez druhej previesť do {target}. Nastavte prvý z nich ako cieľový CRS.</translation></message>
<message><source>One fit has two errors. A residual says how well it meets a point that it was given. Leave each point out in turn, and you see how well it predicts one.</source>
<translation>Jedna transformácia má dve chyby. Odchýlka hovorí, ako dobre prechádza bodom, ktorý dostala. Vynechajte postupne každý bod a uvidíte, ako dobre ho predpovie.</translation></message>
<message><source>One more point would help most near {x}, {y} on the source.</source>
<translation>Ďalší bod by najviac pomohol blízko {x}, {y} v zdroji.</translation></message>
<message><source>One number, then Enter</source>
<translation>Jedno číslo, potom Enter</translation></message>
<message><source>One of these 25 points is 10 m off. The cubic has bent toward it, so its residual need not stand out. Click the point that you suspect.</source>
<translation>Jeden z týchto 25 bodov je posunutý o 10 m. Kubická transformácia sa k nemu prehla, takže jeho odchýlka nemusí vyčnievať. Kliknite na bod, ktorý podozrievate.</translation></message>
<message><source>Only the PDF's lines were written, without its text and its images.</source>
<translation>Z PDF sa zapísali iba čiary, bez textu a obrázkov.</translation></message>
<message><source>Only the five points along the middle road could be found again. They say little about the direction across it, and the free affine map guesses. But we know that the paper has no shear, and has shrunk 1% more along x. Ježek adds such conditions to the adjustment.</source>
<translation>Dohľadať sa podarilo len päť bodov pozdĺž prostrednej cesty. O smere naprieč hovoria málo a voľná afinná transformácia háda. Vieme však, že papier nie je skosený a v smere x sa zrazil o 1 % viac. Ježek také podmienky pridáva do vyrovnania.</translation></message>
<message><source>Opacity</source>
<translation>Krytie</translation></message>
<message><source>Open a scanned sheet to begin.</source>
<translation>Začnite otvorením naskenovaného mapového listu.</translation></message>
<message><source>Open a sheet</source>
<translation>Otvoriť mapový list</translation></message>
<message><source>Open a sheet…</source>
<translation>Otvoriť mapový list…</translation></message>
<message><source>Open drawings in this CRS: {count}. They are tied along their outlines.</source>
<translation>Otvorené výkresy v tomto CRS: {count}. Spoja sa pozdĺž svojich obrysov.</translation></message>
<message><source>Open in the dock</source>
<translation>Otvoriť v paneli</translation></message>
<message><source>Open it in QGIS.</source>
<translation>Otvorte ho v QGIS.</translation></message>
<message><source>Open sheet</source>
<translation>Otvoriť list</translation></message>
<message><source>Open sheets in this CRS: {count}. Give each its frame as the mask.</source>
<translation>Otvorené listy v tomto súradnicovom systéme: {count}. Každému dajte jeho rám ako masku.</translation></message>
<message><source>Open the image that it was made from.</source>
<translation>Otvorte obrázok, z ktorého vznikol.</translation></message>
<message><source>OpenStreetMap's servers give only what is on view. Show the layer, and the whole of the sheet's area.</source>
<translation>Servery OpenStreetMap poskytujú len to, čo je zobrazené. Zobrazte vrstvu a celú oblasť listu.</translation></message>
<message><source>Open…</source>
<translation>Otvoriť…</translation></message>
<message><source>Or a drawing</source>
<translation>Alebo výkres</translation></message>
<message><source>Or here</source>
<translation>Alebo tu</translation></message>
<message><source>Orthographic</source>
<translation>Ortografické</translation></message>
<message><source>Oslo (Christiania)</source>
<translation>Oslo (Kristiania)</translation></message>
<message><source>Output</source>
<translation>Výstup</translation></message>
<message><source>Output CRS</source>
<translation>Výstupný CRS</translation></message>
<message><source>Output folder</source>
<translation>Výstupný priečinok</translation></message>
<message><source>Overlay</source>
<translation>Prekrytie</translation></message>
<message><source>Overviews</source>
<translation>Pyramídy</translation></message>
<message><source>PNG with a world file</source>
<translation>PNG s world file</translation></message>
<message><source>PROJ can express affine maps and polynomials, without patches, and this fit is neither. Build a grid of it, which PROJ applies with tinshift.</source>
<translation>PROJ vie vyjadriť afinné a polynomické transformácie bez záplat a táto taká nie je. Vytvorte z nej mriežku, ktorú PROJ použije cez tinshift.</translation></message>
<message><source>PROJ has only a ballpark datum shift from {source} to {target}, so the position may be off by hundreds of metres. Work in one CRS, or use a definition with +towgs84.</source>
<translation>PROJ má z {source} do {target} iba približný posun dátumu, takže poloha môže byť chybná o stovky metrov. Pracujte v jednom CRS alebo použite definíciu s +towgs84.</translation></message>
<message><source>PROJ is set to download a datum grid for these coordinates, and could not. Go online, or set PROJ_NETWORK=OFF to convert without the grid.</source>
<translation>PROJ má pre tieto súradnice stiahnuť transformačný grid, ale nepodarilo sa to. Pripojte sa k sieti alebo nastavte PROJ_NETWORK=OFF a prevádzajte bez gridu.</translation></message>
<message><source>PROJ string</source>
<translation>Reťazec PROJ</translation></message>
<message><source>Page</source>
<translation>Strana</translation></message>
<message><source>Pan the map to about the sheet's area first, or click two rough pairs.</source>
<translation>Najprv posuňte mapu približne na oblasť listu alebo kliknite dve približné dvojice.</translation></message>
<message><source>Pan to the point</source>
<translation>Posunúť mapu na bod</translation></message>
<message><source>Pan to the predicted target</source>
<translation>Posunúť mapu na predpovedaný cieľ</translation></message>
<message><source>Pan to the predicted target (G)</source>
<translation>Posunúť mapu na predpovedaný cieľ (G)</translation></message>
<message><source>Pan to the sheet's area and find points, give its name, or click a spot on it.</source>
<translation>Posuňte mapu na oblasť listu a nájdite body, zadajte jeho označenie alebo naň kliknite.</translation></message>
<message><source>Pan to the sheet's area and find points, give its name, or enlarge it to click.</source>
<translation>Posuňte mapu na územie listu a nájdite body, zadajte jeho názov alebo ho zväčšite a klikajte.</translation></message>
<message><source>Parameter</source>
<translation>Parameter</translation></message>
<message><source>Parameters and residuals</source>
<translation>Parametre a odchýlky</translation></message>
<message><source>Paris</source>
<translation>Paríž</translation></message>
<message><source>Part of the sheet has no place in {crs}, and is left out.</source>
<translation>Časť listu nemá v {crs} polohu a je vynechaná.</translation></message>
<message><source>Parts without points</source>
<translation>Časti bez bodov</translation></message>
<message><source>Pass: all {count} check points are within {tolerance}.</source>
<translation>Vyhovuje: všetky kontrolné body ({count}) sú do {tolerance}.</translation></message>
<message><source>Pass: every point is within {tolerance}.</source>
<translation>Vyhovuje: každý bod je do {tolerance}.</translation></message>
<message><source>Paste points</source>
<translation>Prilepiť body</translation></message>
<message><source>Paste rows</source>
<translation>Prilepiť riadky</translation></message>
<message><source>Patch {points} covers the earlier patch {earlier}.</source>
<translation>Záplata {points} prekrýva skoršiu záplatu {earlier}.</translation></message>
<message><source>Patch {points} differs so much from its surroundings that the map folds in its collar. Check its corners, or choose a model that fits better.</source>
<translation>Záplata {points} sa od okolia líši natoľko, že sa mapa v jej prechodovom páse prekladá. Skontrolujte jej rohy alebo zvoľte vhodnejší model.</translation></message>
<message><source>Patches</source>
<translation>Záplaty</translation></message>
<message><source>Patches, as 3,17,21,14; 1,5,19,9</source>
<translation>Záplaty, napr. 3,17,21,14; 1,5,19,9</translation></message>
<message><source>Picks what best predicts points it has not seen, and resists blunders.</source>
<translation>Vyberie to, čo najlepšie predpovedá nepoužité body, a odoláva hrubým chybám.</translation></message>
<message><source>Pixel size</source>
<translation>Veľkosť pixela</translation></message>
<message><source>Place</source>
<translation>Umiestniť</translation></message>
<message><source>Place a folder of sheets…</source>
<translation>Umiestniť priečinok listov…</translation></message>
<message><source>Place and join…</source>
<translation>Umiestniť a spojiť…</translation></message>
<message><source>Place by name</source>
<translation>Umiestniť podľa označenia</translation></message>
<message><source>Place the folder</source>
<translation>Umiestniť priečinok</translation></message>
<message><source>Placed without doubt: {placed} of {count}. Each sheet is in the Layers panel.</source>
<translation>Umiestnené bez pochybností: {placed} z {count}. Každý list je v paneli Vrstvy.</translation></message>
<message><source>Places a scan by matching it to a vector layer or a raster file, and saves the points as a document. Give two rough pairs, or the area to search. It fails rather than guess.</source>
<translation>Umiestni sken porovnaním s vektorovou vrstvou alebo rastrovým súborom a body uloží ako dokument. Zadajte dve približné dvojice alebo oblasť hľadania. Radšej zlyhá, než by hádal.</translation></message>
<message><source>Places are counted from 1.</source>
<translation>Miesta sa číslujú od 1.</translation></message>
<message><source>Places where the drawings differ by more than the tolerance, and were left as they are: {count}.</source>
<translation>Miesta, kde sa výkresy líšia o viac než toleranciu a zostali bez zmeny: {count}.</translation></message>
<message><source>Placing the sheets…</source>
<translation>Listy sa umiestňujú…</translation></message>
<message><source>Plate carrée</source>
<translation>Valcové štvorcové</translation></message>
<message><source>Point {points} has the role “{role}”. The roles are {roles}.</source>
<translation>Bod {points} má rolu „{role}“. Možné roly sú {roles}.</translation></message>
<message><source>Point {point} is {pixels:.0f} pixels from where the others put it.</source>
<translation>Bod {point} je {pixels:.0f} px od miesta, kam ho kladú ostatné.</translation></message>
<message><source>Point {point} looks wrong.</source>
<translation>Bod {point} vyzerá chybne.</translation></message>
<message><source>Points</source>
<translation>Body</translation></message>
<message><source>Points are written as {suffixes}, and {path} is none of them.</source>
<translation>Body sa zapisujú ako {suffixes} a {path} nie je nič z toho.</translation></message>
<message><source>Points found</source>
<translation>Nájdené body</translation></message>
<message><source>Points must have the shape (n, 2), not {shape}.</source>
<translation>Body musia mať tvar (n, 2), nie {shape}.</translation></message>
<message><source>Points {points} all have the same {side} position. Move them apart.</source>
<translation>Body {points} majú všetky rovnakú polohu ({side}). Posuňte ich od seba.</translation></message>
<message><source>Points {points} all have the same {side} {axis}, so the scale along {axis} is unknown. The layout is the problem: add a point off that line.</source>
<translation>Body {points} majú všetky rovnaké {axis} ({side}), takže mierku v smere {axis} nemožno určiť. Problém je v rozložení: pridajte bod mimo tejto priamky.</translation></message>
<message><source>Points {points} do not determine the trend {trend}: there are too few, or the layout is the problem. Add points, or choose a simpler trend.</source>
<translation>Body {points} neurčujú trend {trend}: je ich málo alebo je problém v rozložení. Pridajte body alebo zvoľte jednoduchší trend.</translation></message>
<message><source>Points {points} do not determine this model. The layout is the problem, not the count: they lie on too few lines or on one curve. Add points between them, or choose a simpler model.</source>
<translation>Body {points} tento model neurčujú. Problém je v rozložení, nie v počte: ležia na primálo priamkach alebo na jednej krivke. Pridajte body medzi ne alebo zvoľte jednoduchší model.</translation></message>
<message><source>Points {points} have a coordinate that is not a finite number.</source>
<translation>Body {points} majú súradnicu, ktorá nie je konečným číslom.</translation></message>
<message><source>Points {points} have a weight that is negative or not finite.</source>
<translation>Body {points} majú váhu, ktorá je záporná alebo nie je konečná.</translation></message>
<message><source>Points {points} have no height, and Burša–Wolf needs three coordinates.</source>
<translation>Body {points} nemajú výšku a Buršova–Wolfova transformácia potrebuje tri súradnice.</translation></message>
<message><source>Points {points} have no place in {crs}.</source>
<translation>Body {points} nemožno zobraziť v {crs}.</translation></message>
<message><source>Points {points} have one coordinate, which cannot be converted to {crs} without the other. Keep their CRS, or delete them.</source>
<translation>Body {points} majú jedinú súradnicu, ktorú nemožno bez druhej previesť do {crs}. Ponechajte ich CRS alebo ich zmažte.</translation></message>
<message><source>Points {points} lie in one line, so they cannot be three corners of a patch.</source>
<translation>Body {points} ležia na jednej priamke, preto nemôžu byť tromi rohmi záplaty.</translation></message>
<message><source>Points {points} lie on one line, so the rotation about it is unknown.</source>
<translation>Body {points} ležia na jednej priamke, takže otočenie okolo nej nemožno určiť.</translation></message>
<message><source>Points {points} lie too close together for an exact spline. Switch one off, or smooth.</source>
<translation>Body {points} sú na presný splajn príliš blízko seba. Jeden vypnite alebo použite vyhladenie.</translation></message>
<message><source>Points {points} look wrong.</source>
<translation>Body {points} vyzerajú chybne.</translation></message>
<message><source>Points {points} were converted from {source} to {target}.</source>
<translation>Body {points} sa previedli z {source} do {target}.</translation></message>
<message><source>Points {region} are off in the same way. The patch {corners} would take the RMSE of the other points inside it ({count}) from {before} to {after}.</source>
<translation>Body {region} sa odchyľujú rovnako. Záplata {corners} by zmenila RMSE ostatných bodov v nej ({count}) z {before} na {after}.</translation></message>
<message><source>Points: Dubinin (2008), Полиномиальные преобразования. The drawing is ours.</source>
<translation>Body: Dubinin (2008), Полиномиальные преобразования. Kresba je naša.</translation></message>
<message><source>Points: Schneider and Kálnová (1998), Kartografické listy 6. The drawing is ours.</source>
<translation>Body: Schneider a Kálnová (1998), Kartografické listy 6. Kresba je naša.</translation></message>
<message><source>Points: Tuno, Polinomska transformacija u georeferenciranju. The drawing is ours.</source>
<translation>Body: Tuno, Polinomska transformacija u georeferenciranju. Kresba je naša.</translation></message>
<message><source>Polyconic</source>
<translation>Polykónické</translation></message>
<message><source>Polygons that crossed themselves once bent, and were mended: {count}.</source>
<translation>Polygóny, ktoré po ohnutí pretínali samy seba a boli opravené: {count}.</translation></message>
<message><source>Polynomial, order {order}</source>
<translation>Polynomická, {order}. stupeň</translation></message>
<message><source>Positive S-JTSK X, Y</source>
<translation>Kladné S-JTSK X, Y</translation></message>
<message><source>Positive S-JTSK Y, X</source>
<translation>Kladné S-JTSK Y, X</translation></message>
<message><source>Positive S-JTSK was read as east = −Y, north = −X.</source>
<translation>Kladné S-JTSK sa načítalo ako východ = −Y, sever = −X.</translation></message>
<message><source>Power</source>
<translation>Mocnina</translation></message>
<message><source>Predicting the error takes at least four control points.</source>
<translation>Na predpoveď chyby treba aspoň štyri identické body.</translation></message>
<message><source>Preparing {name} for display</source>
<translation>Príprava {name} na zobrazenie</translation></message>
<message><source>Preview of the best places</source>
<translation>Náhľad najlepších miest</translation></message>
<message><source>Projection</source>
<translation>Zobrazenie</translation></message>
<message><source>Projective</source>
<translation>Projektívna</translation></message>
<message><source>Published</source>
<translation>Publikované</translation></message>
<message><source>Pulkovo</source>
<translation>Pulkovo</translation></message>
<message><source>Put what you know into conditions, and what no formula follows into a grid.</source>
<translation>Čo viete, vložte do podmienok, a čo nevystihne žiadny vzorec, do gridu.</translation></message>
<message><source>QGIS points</source>
<translation>Body QGIS</translation></message>
<message><source>QGIS's mean error</source>
<translation>Stredná chyba podľa QGIS</translation></message>
<message><source>RMSE</source>
<translation>RMSE</translation></message>
<message><source>RMSE of the control points, each left out of the fit in turn</source>
<translation>RMSE identických bodov, z ktorých sa každý postupne vynechá z výpočtu</translation></message>
<message><source>RMSE of the points inside ({count}): {before} before, {after} after. {seam}</source>
<translation>RMSE bodov vnútri ({count}): predtým {before}, potom {after}. {seam}</translation></message>
<message><source>Rank all models</source>
<translation>Zoradiť všetky modely</translation></message>
<message><source>Ranks the models by the error to expect over the sheet.</source>
<translation>Zoradí modely podľa očakávanej chyby na liste.</translation></message>
<message><source>Raster layer</source>
<translation>Rastrová vrstva</translation></message>
<message><source>Read as a point with only {axis}.</source>
<translation>Čítané ako bod, ktorý má len {axis}.</translation></message>
<message><source>Read as positive S-JTSK X, Y</source>
<translation>Čítať ako kladné S-JTSK X, Y</translation></message>
<message><source>Read as positive S-JTSK Y, X</source>
<translation>Čítať ako kladné S-JTSK Y, X</translation></message>
<message><source>Read as {lat}° {north}, {lon}° {east} in WGS 84.</source>
<translation>Načítané ako {lat}° {north}, {lon}° {east} vo WGS 84.</translation></message>
<message><source>Read them the other way</source>
<translation>Načítať ich druhým spôsobom</translation></message>
<message><source>Reading points</source>
<translation>Načítavanie bodov</translation></message>
<message><source>Recent sheets</source>
<translation>Nedávne listy</translation></message>
<message><source>Rectified</source>
<translation>Rektifikované</translation></message>
<message><source>Rectify</source>
<translation>Rektifikovať</translation></message>
<message><source>Rectify raster</source>
<translation>Rektifikovať raster</translation></message>
<message><source>Rectifying needs a source and the name of an output file.</source>
<translation>Rektifikácia potrebuje zdroj a názov výstupného súboru.</translation></message>
<message><source>Rectifying to {name}</source>
<translation>Rektifikácia do {name}</translation></message>
<message><source>Rectifying was cancelled. Nothing was written.</source>
<translation>Rektifikácia bola zrušená. Nič sa nezapísalo.</translation></message>
<message><source>Rectify…</source>
<translation>Rektifikovať…</translation></message>
<message><source>Redo</source>
<translation>Znova</translation></message>
<message><source>Redo: {step}</source>
<translation>Znova: {step}</translation></message>
<message><source>Reference</source>
<translation>Podklad</translation></message>
<message><source>Refines this place, and adds its points</source>
<translation>Spresní toto miesto a pridá jeho body</translation></message>
<message><source>Remove</source>
<translation>Odstrániť</translation></message>
<message><source>Remove found points</source>
<translation>Odstrániť nájdené body</translation></message>
<message><source>Remove map</source>
<translation>Odstrániť mapu</translation></message>
<message><source>Remove mask</source>
<translation>Odstrániť masku</translation></message>
<message><source>Remove patch</source>
<translation>Odstrániť záplatu</translation></message>
<message><source>Remove the last tie</source>
<translation>Odstrániť posledný spojovací bod</translation></message>
<message><source>Remove the mask</source>
<translation>Odstrániť masku</translation></message>
<message><source>Remove this map with its points</source>
<translation>Odstrániť túto mapu aj s jej bodmi</translation></message>
<message><source>Repeated ids were made different: {points}.</source>
<translation>Opakujúce sa čísla bodov boli odlíšené: {points}.</translation></message>
<message><source>Report</source>
<translation>Protokol</translation></message>
<message><source>Report on joined drawings</source>
<translation>Protokol o spojení výkresov</translation></message>
<message><source>Resampling</source>
<translation>Prevzorkovanie</translation></message>
<message><source>Rescale</source>
<translation>Prispôsobiť</translation></message>
<message><source>Residual</source>
<translation>Odchýlka</translation></message>
<message><source>Residual at {id}</source>
<translation>Odchýlka na bode {id}</translation></message>
<message><source>Residual layers</source>
<translation>Vrstvy odchýlok</translation></message>
<message><source>Residuals</source>
<translation>Odchýlky</translation></message>
<message><source>Residuals are target minus transformed source, in {unit}. A * marks a point that looks wrong.</source>
<translation>Odchýlky sú cieľ mínus transformovaný zdroj, v jednotke {unit}. Znak * označuje bod, ktorý vyzerá chybne.</translation></message>
<message><source>Residuals in {unit}, drawn × {factor:g}</source>
<translation>Odchýlky ({unit}), zväčšené × {factor:g}</translation></message>
<message><source>Resolution of a PDF, in dpi</source>
<translation>Rozlíšenie PDF v dpi</translation></message>
<message><source>Restore</source>
<translation>Obnoviť</translation></message>
<message><source>Right-click or press Enter to finish. Backspace takes a corner back.</source>
<translation>Dokončíte pravým tlačidlom alebo klávesom Enter. Backspace vráti posledný roh.</translation></message>
<message><source>Rigid</source>
<translation>Zhodnostná</translation></message>
<message><source>Role</source>
<translation>Rola</translation></message>
<message><source>Rome</source>
<translation>Rím</translation></message>
<message><source>Run again</source>
<translation>Spustiť znova</translation></message>
<message><source>Run git lfs pull.</source>
<translation>Spustite git lfs pull.</translation></message>
<message><source>Run the grid backward</source>
<translation>Použiť mriežku v opačnom smere</translation></message>
<message><source>S-JTSK may be typed as positive Y X.</source>
<translation>S-JTSK možno písať ako kladné Y X.</translation></message>
<message><source>SHA-256</source>
<translation>SHA-256</translation></message>
<message><source>Samples a model of identical points on a grid, as finely as the tolerance asks. NTv2 and NADCON link two datums and need the CRS of both sides. GeoTIFF and tinshift also work in a plane.</source>
<translation>Vyčísli model z identických bodov v mriežke, tak husto, ako vyžaduje tolerancia. NTv2 a NADCON spájajú dva geodetické systémy a potrebujú CRS oboch strán. GeoTIFF a tinshift fungujú aj v rovine.</translation></message>
<message><source>Save it as ASCII DXF in a CAD program.</source>
<translation>Uložte ho v programe CAD ako textové DXF.</translation></message>
<message><source>Save it as DXF, or as a DGN of version 7.</source>
<translation>Uložte ho ako DXF alebo ako DGN verzie 7.</translation></message>
<message><source>Save it as PDF.</source>
<translation>Uložte ho ako PDF.</translation></message>
<message><source>Save it as TIFF or PNG in a program that opens it.</source>
<translation>Uložte ho ako TIFF alebo PNG v programe, ktorý ho otvorí.</translation></message>
<message><source>Save points</source>
<translation>Uložiť body</translation></message>
<message><source>Save points…</source>
<translation>Uložiť body…</translation></message>
<message><source>Save the list…</source>
<translation>Uložiť zoznam…</translation></message>
<message><source>Save the overlay, points, residuals and patches as layers</source>
<translation>Uložiť prekrytie, body, odchýlky a záplaty ako vrstvy</translation></message>
<message><source>Save the work</source>
<translation>Uložiť prácu</translation></message>
<message><source>Save the work as…</source>
<translation>Uložiť prácu ako…</translation></message>
<message><source>Saved {name}.</source>
<translation>Uložené: {name}.</translation></message>
<message><source>Saves the sheets that you have corrected, and writes them again</source>
<translation>Uloží listy, ktoré ste opravili, a zapíše ich znova</translation></message>
<message><source>Scale</source>
<translation>Mierka</translation></message>
<message><source>Scale against the sheet's median (%)</source>
<translation>Mierka voči mediánu listu (%)</translation></message>
<message><source>Scale and shift</source>
<translation>Mierka a posun</translation></message>
<message><source>Scale distortion</source>
<translation>Skreslenie mierky</translation></message>
<message><source>Scan</source>
<translation>Sken</translation></message>
<message><source>Scans, drawings and SheetFit documents</source>
<translation>Skeny, kresby a dokumenty SheetFit</translation></message>
<message><source>Schneider and Kálnová first fit a projective map through the sheet's four corners. It meets them exactly, and misses the church by two metres. The paper misprints point 13.</source>
<translation>Schneider a Kálnová najprv určujú projektívnu transformáciu zo štyroch rohov listu. Rohmi prechádza presne, no kostol míňa o dva metre. Bod 13 má v článku tlačovú chybu.</translation></message>
<message><source>Seams</source>
<translation>Švy</translation></message>
<message><source>Searching the scan</source>
<translation>Prehľadávanie skenu</translation></message>
<message><source>Searching…</source>
<translation>Hľadá sa…</translation></message>
<message><source>Second order</source>
<translation>Druhý stupeň</translation></message>
<message><source>Select the scan in the Layers panel first.</source>
<translation>Najprv vyberte sken v paneli Vrstvy.</translation></message>
<message><source>Separated by semicolons: no-shear, no-rotation, equal-scales, or linear equations in Sx, Sy, ax, ay, shear (in degrees), Tx and Ty, such as Sx = 2*Sy.</source>
<translation>Oddelené bodkočiarkami: no-shear, no-rotation, equal-scales alebo lineárne rovnice v Sx, Sy, ax, ay, shear (v stupňoch), Tx a Ty, napríklad Sx = 2*Sy.</translation></message>
<message><source>Series</source>
<translation>Séria</translation></message>
<message><source>Series of sheets</source>
<translation>Séria mapových listov</translation></message>
<message><source>Set the role to {role}</source>
<translation>Nastaviť rolu: {role}</translation></message>
<message><source>Sheet index</source>
<translation>Klad listov</translation></message>
<message><source>Sheet name</source>
<translation>Označenie listu</translation></message>
<message><source>SheetFit document</source>
<translation>Dokument SheetFit</translation></message>
<message><source>SheetFit needs {package} {least} or newer, and this is {found}. Install a newer QGIS, which brings it.</source>
<translation>SheetFit potrebuje {package} {least} alebo novší a tu je {found}. Nainštalujte novší QGIS, ktorý ho obsahuje.</translation></message>
<message><source>SheetFit needs {package}, which could not be loaded ({reason}). On Windows, run the OSGeo4W setup and add python3-{package}. On Debian or Ubuntu: sudo apt install python3-{package}. On macOS, install the newest QGIS: early builds of 3.44 came without scipy. With conda: conda install {package}. Elsewhere: python -m pip install {package}, with the Python that QGIS uses.</source>
<translation>SheetFit potrebuje balík {package}, ktorý sa nepodarilo načítať ({reason}). Vo Windows spustite inštalátor OSGeo4W a pridajte python3-{package}. V Debiane alebo Ubuntu: sudo apt install python3-{package}. V macOS nainštalujte najnovší QGIS: prvé zostavenia verzie 3.44 boli bez scipy. S condou: conda install {package}. Inde: python -m pip install {package}, s Pythonom, ktorý používa QGIS.</translation></message>
<message><source>Sheets adjusted: {count}. Their edges missed each other by {before} before, and by {after} now (RMS).</source>
<translation>Vyrovnané listy: {count}. Nesúlad na ich stykoch bol {before}, teraz je {after} (RMS).</translation></message>
<message><source>Sheets in a row</source>
<translation>Počet listov v rade</translation></message>
<message><source>Sheets that were moved: {count}.</source>
<translation>Posunuté listy: {count}.</translation></message>
<message><source>Sheets, the doubtful ones first</source>
<translation>Listy, najprv pochybné</translation></message>
<message><source>Shifted raster</source>
<translation>Posunutý raster</translation></message>
<message><source>Shifted vector</source>
<translation>Posunutý vektor</translation></message>
<message><source>Shifts a vector layer or a georeferenced raster by an NTv2, NADCON, GeoTIFF or tinshift grid. Projected data is unprojected on its own datum first.</source>
<translation>Posunie vektorovú vrstvu alebo georeferencovaný raster podľa mriežky NTv2, NADCON, GeoTIFF alebo tinshift. Rovinné súradnice sa najprv prevedú na zemepisné vo vlastnom geodetickom systéme.</translation></message>
<message><source>Shifts and turns a drawing whose scale is already right.</source>
<translation>Posunie a otočí kresbu, ktorá už má správnu mierku.</translation></message>
<message><source>Shifts at the nodes</source>
<translation>Posuny v uzloch</translation></message>
<message><source>Shifts at the points</source>
<translation>Posuny v bodoch</translation></message>
<message><source>Shifts the sheet.</source>
<translation>Posunie list.</translation></message>
<message><source>Shifts, turns and scales. Shapes are kept.</source>
<translation>Posunie, otočí a zmení mierku. Tvary sa zachovajú.</translation></message>
<message><source>Show it</source>
<translation>Zobraziť</translation></message>
<message><source>Show me</source>
<translation>Ukázať</translation></message>
<message><source>Show the expected error</source>
<translation>Zobraziť očakávanú chybu</translation></message>
<message><source>Show the maths</source>
<translation>Zobraziť výpočet</translation></message>
<message><source>Show the sheet and the map in turn. Holding H hides the sheet.</source>
<translation>Striedavo zobrazuje list a mapu. Podržanie H list skryje.</translation></message>
<message><source>Show the whole sheet</source>
<translation>Zobraziť celý list</translation></message>
<message><source>Show where</source>
<translation>Ukázať kde</translation></message>
<message><source>Similarity (Helmert)</source>
<translation>Podobnostná (Helmertova)</translation></message>
<message><source>Similarity for scans, automatic for drawings</source>
<translation>Podobnostný pre skeny, automatický pre výkresy</translation></message>
<message><source>Sinusoidal</source>
<translation>Sínusoidálne</translation></message>
<message><source>Six points are exactly what a quadratic needs. Its residuals are zero, and nothing is left to check it with. The affine map has points to spare, and can say how good it is.</source>
<translation>Kvadratická transformácia potrebuje práve šesť bodov. Odchýlky sú nulové a na kontrolu nič nezostáva. Afinná transformácia má body navyše, a tak môže povedať, aká je dobrá.</translation></message>
<message><source>Skip</source>
<translation>Preskočiť</translation></message>
<message><source>Smaller residuals do not mean a better map.</source>
<translation>Menšie odchýlky neznamenajú lepšiu mapu.</translation></message>
<message><source>Smoothing</source>
<translation>Vyhladenie</translation></message>
<message><source>Smoothing λ</source>
<translation>Vyhladenie λ</translation></message>
<message><source>Snap clicks to crosses on the scan</source>
<translation>Prichytávať ku krížikom na skene</translation></message>
<message><source>Solution</source>
<translation>Riešenie</translation></message>
<message><source>Some points have no place in {crs}.</source>
<translation>Niektoré body nemožno zobraziť v {crs}.</translation></message>
<message><source>Some targets have no longitude and latitude. Check the CRS.</source>
<translation>Niektoré cieľové body nemajú zemepisnú dĺžku a šírku. Skontrolujte CRS.</translation></message>
<message><source>Source</source>
<translation>Zdroj</translation></message>
<message><source>Source CRS</source>
<translation>Zdrojový CRS</translation></message>
<message><source>Source row (downward)</source>
<translation>Zdrojový riadok (nadol)</translation></message>
<message><source>Source x</source>
<translation>Zdrojové x</translation></message>
<message><source>Source y</source>
<translation>Zdrojové y</translation></message>
<message><source>Source y (upward)</source>
<translation>Zdrojové y (nahor)</translation></message>
<message><source>Sources</source>
<translation>Zdrojové body</translation></message>
<message><source>Sources count the picture as</source>
<translation>Zdroje sú merané na obrázku</translation></message>
<message><source>Spacing</source>
<translation>Rozostup</translation></message>
<message><source>Split into two maps</source>
<translation>Rozdeliť na dve mapy</translation></message>
<message><source>Standard deviation</source>
<translation>Smerodajná odchýlka</translation></message>
<message><source>Standard error</source>
<translation>Stredná chyba</translation></message>
<message><source>Start afresh</source>
<translation>Začať odznova</translation></message>
<message><source>Step {number} of {count}</source>
<translation>Krok {number}/{count}</translation></message>
<message><source>Stereographic</source>
<translation>Stereografické</translation></message>
<message><source>Stockholm</source>
<translation>Štokholm</translation></message>
<message><source>Suggest a patch</source>
<translation>Navrhnúť záplatu</translation></message>
<message><source>Sum of squares at the eight points</source>
<translation>Súčet štvorcov na ôsmich bodoch</translation></message>
<message><source>Swap and negate the sources' x and y{remedy}.</source>
<translation>Vymeňte x a y zdrojových bodov a obráťte ich znamienka{remedy}.</translation></message>
<message><source>Swap and negate the targets, which are positive S-JTSK X, Y{remedy}.</source>
<translation>Vymeňte súradnice cieľových bodov, ktoré sú v kladnom S-JTSK X, Y, a obráťte ich znamienka{remedy}.</translation></message>
<message><source>Swap the sources' x and y{remedy}.</source>
<translation>Vymeňte x a y zdrojových bodov{remedy}.</translation></message>
<message><source>Swap the targets' x and y{remedy}.</source>
<translation>Vymeňte x a y cieľových bodov{remedy}.</translation></message>
<message><source>Swap x and y</source>
<translation>Vymeniť x a y</translation></message>
<message><source>Swipe</source>
<translation>Roleta</translation></message>
<message><source>Switch map</source>
<translation>Prepnúť mapu</translation></message>
<message><source>Switch patch</source>
<translation>Prepnúť záplatu</translation></message>
<message><source>Switch the patch off</source>
<translation>Vypnúť záplatu</translation></message>
<message><source>Switch them off</source>
<translation>Vypnúť ich</translation></message>
<message><source>Switch {point} off</source>
<translation>Vypnúť {point}</translation></message>
<message><source>Switched off.</source>
<translation>Vypnuté.</translation></message>
<message><source>Take the place with this number, of those in the preview</source>
<translation>Prijať miesto s týmto číslom z náhľadu</translation></message>
<message><source>Takes out uneven shrinkage by the frame's marks, so that neighbouring sheets meet.</source>
<translation>Odstráni nerovnomernú zrážku podľa značiek rámu, takže susedné listy na seba nadväzujú.</translation></message>
<message><source>Target</source>
<translation>Cieľ</translation></message>
<message><source>Target CRS</source>
<translation>Cieľový CRS</translation></message>
<message><source>Target CRS, if the file names none</source>
<translation>Cieľový CRS, ak ho súbor neuvádza</translation></message>
<message><source>Target minus transformed source</source>
<translation>Cieľ mínus transformovaný zdroj</translation></message>
<message><source>Target units for one source unit. It is held, not fitted.</source>
<translation>Počet cieľových jednotiek na jednu zdrojovú. Je pevný, nevyrovnáva sa.</translation></message>
<message><source>Target x</source>
<translation>Cieľové x</translation></message>
<message><source>Target x (east)</source>
<translation>Cieľové x (východ)</translation></message>
<message><source>Target y</source>
<translation>Cieľové y</translation></message>
<message><source>Target y (north)</source>
<translation>Cieľové y (sever)</translation></message>
<message><source>Targets</source>
<translation>Cieľové body</translation></message>
<message><source>Text encoding of the drawing</source>
<translation>Kódovanie textu kresby</translation></message>
<message><source>That is a list of sources. Choose the list of their targets</source>
<translation>Toto je zoznam zdrojových bodov. Vyberte zoznam ich cieľových súradníc</translation></message>
<message><source>That polygon does not have four corners.</source>
<translation>Tento polygón nemá štyri rohy.</translation></message>
<message><source>That spacing gives more than {limit} marks. Check the spacing and its unit.</source>
<translation>Pri tomto rozostupe počet značiek prekročí {limit}. Skontrolujte rozostup a jeho jednotku.</translation></message>
<message><source>That spot has no coordinates in the target CRS.</source>
<translation>Toto miesto nemá v cieľovom CRS súradnice.</translation></message>
<message><source>That takes three points or more that fit together.</source>
<translation>Na to treba aspoň tri body, ktoré spolu súhlasia.</translation></message>
<message><source>That tolerance would need more than {limit} vertices. Choose a larger one.</source>
<translation>Pri tejto tolerancii by počet vrcholov prekročil {limit}. Zvoľte väčšiu.</translation></message>
<message><source>The Coons patch needs control points that trace the sheet's frame: its four corners, marks along its sides, and none outside. Find the frame and its ticks, or choose another model.</source>
<translation>Coonsov plát potrebuje identické body, ktoré sledujú rám listu: jeho štyri rohy, značky na stranách a žiadny bod mimo neho. Nájdite rám a jeho rysky alebo zvoľte iný model.</translation></message>
<message><source>The PROJ string is on the clipboard.</source>
<translation>Reťazec PROJ je v schránke.</translation></message>
<message><source>The RMSE that check points spread over the mapped part of the sheet would show</source>
<translation>RMSE, ktorú by ukázali kontrolné body rozložené po zmapovanej časti listu</translation></message>
<message><source>The address of a IIIF image starts with https:// or http://.</source>
<translation>Adresa obrázka IIIF sa začína na https:// alebo http://.</translation></message>
<message><source>The affine map, written as a polynomial.</source>
<translation>Afinná transformácia zapísaná ako polynóm.</translation></message>
<message><source>The angles were converted to the CRS's unit, and count from its meridian.</source>
<translation>Uhly sa previedli na jednotku súradnicového systému a počítajú sa od jeho poludníka.</translation></message>
<message><source>The angles were read as WGS 84.</source>
<translation>Uhly sa načítali ako WGS 84.</translation></message>
<message><source>The area lies beyond {latitude:.0f}° of latitude. Check the view and the CRS.</source>
<translation>Oblasť leží za {latitude:.0f}° zemepisnej šírky. Skontrolujte výrez a súradnicový systém.</translation></message>
<message><source>The attributes of blocks became plain text, without their tags.</source>
<translation>Z atribútov blokov sa stal obyčajný text bez značiek.</translation></message>
<message><source>The automatic model is mostly the {trend} fit, with local bending. That predicts left-out points {gain:.0%} better than any fit without bending.</source>
<translation>Automatický model je prevažne {trend} transformácia s lokálnou deformáciou. Vynechané body predpovedá o {gain:.0%} lepšie ako ktorákoľvek transformácia bez nej.</translation></message>
<message><source>The automatic model is mostly the {trend} fit. Bending it would not predict left-out points clearly better.</source>
<translation>Automatický model je prevažne {trend} transformácia. S deformáciou by vynechané body nepredpovedal zreteľne lepšie.</translation></message>
<message><source>The axes of a list are one of {names}.</source>
<translation>Osi zoznamu sú jednou z možností {names}.</translation></message>
<message><source>The best fit to points {points} flattens the sheet to a line or a point. Check that each source is paired with its own target.</source>
<translation>Najlepšia transformácia z bodov {points} stlačí list do priamky alebo bodu. Skontrolujte, či je každý zdrojový bod priradený k svojmu cieľovému.</translation></message>
<message><source>The brown lines were straight before the paper warped. Pick a model for each side, and see which straightens them. We bent this sheet ourselves, so its true error is known.</source>
<translation>Hnedé čiary boli rovné, kým sa papier neskrútil. Zvoľte model pre každú stranu a sledujte, ktorý ich narovná. List sme skrútili sami, takže jeho skutočnú chybu poznáme.</translation></message>
<message><source>The check points are off by about {size}.</source>
<translation>Kontrolné body sa odchyľujú asi o {size}.</translation></message>
<message><source>The column names are not known, and were taken as source x, y and target x, y: {names}. To change that, name the columns{remedy}.</source>
<translation>Názvy stĺpcov nie sú známe a považujú sa za zdrojové x, y a cieľové x, y: {names}. Zmeníte to pomenovaním stĺpcov{remedy}.</translation></message>
<message><source>The column on a scan</source>
<translation>Stĺpec na skene</translation></message>
<message><source>The columns are not clear: {doubt}</source>
<translation>Stĺpce nie sú jednoznačné: {doubt}</translation></message>
<message><source>The columns of {path} are not clear: {doubt} Name them in order, with “-” for one to skip{remedy}.</source>
<translation>Stĺpce súboru {path} nie sú jasné: {doubt} Pomenujte ich po poradí, vynechaný znakom „-“{remedy}.</translation></message>
<message><source>The compression is one of {names}, not “{name}”.</source>
<translation>Kompresia je jednou z možností {names}, nie „{name}“.</translation></message>
<message><source>The conditions “{text}” contradict each other.</source>
<translation>Podmienky „{text}“ si odporujú.</translation></message>
<message><source>The corners of a patch need both coordinates, which {points} lack.</source>
<translation>Rohy záplaty potrebujú obe súradnice; tieto body ich nemajú: {points}.</translation></message>
<message><source>The cross, from the published place</source>
<translation>Krížik od publikovanej polohy</translation></message>
<message><source>The crossings are not a whole number of such spacings apart.</source>
<translation>Vzdialenosti priesečníkov nie sú celými násobkami tohto rozostupu.</translation></message>
<message><source>The datum “{name}” is not known, so the points have no CRS.</source>
<translation>Dátum „{name}“ nie je známy, preto body nemajú CRS.</translation></message>
<message><source>The decimal mark is “point” or “comma”, not “{mark}”.</source>
<translation>Desatinný oddeľovač je „point“ alebo „comma“, nie „{mark}“.</translation></message>
<message><source>The document holds {count} maps, and map {number} was taken. You can choose another{remedy}.</source>
<translation>Dokument obsahuje viac máp ({count}) a použila sa mapa {number}. Môžete vybrať inú{remedy}.</translation></message>
<message><source>The document that was replaced is kept as {name}.</source>
<translation>Nahradený dokument zostal uložený ako {name}.</translation></message>
<message><source>The drawing could not be kept as it is, because of these entities: {names}. They may be simplified or missing.</source>
<translation>Kresbu nebolo možné zachovať bez zmeny pre tieto entity: {names}. Môžu byť zjednodušené alebo chýbať.</translation></message>
<message><source>The drawing does not state its text encoding, and was read as {encoding}. If its text looks wrong, give the encoding{remedy}.</source>
<translation>Kresba neuvádza kódovanie textu a načítala sa ako {encoding}. Ak text vyzerá zle, zadajte kódovanie{remedy}.</translation></message>
<message><source>The drawing is in {own}, and was converted to the CRS of the points, {crs}.</source>
<translation>Kresba je v {own} a previedla sa do systému bodov, {crs}.</translation></message>
<message><source>The drawing's corners do not match the {count} surveyed points in this area. Give two pairs of points{remedy}, or choose a layer with lines.</source>
<translation>Lomové body výkresu nezodpovedajú zameraným bodom v tejto oblasti ({count}). Zadajte dve dvojice bodov{remedy}, alebo zvoľte vrstvu s líniami.</translation></message>
<message><source>The drawing's geographic location is that of the old coordinates.</source>
<translation>Zemepisná poloha kresby zodpovedá starým súradniciam.</translation></message>
<message><source>The error is large for this sheet.</source>
<translation>Chyba je na tento list veľká.</translation></message>
<message><source>The exact projective method takes four control points, not {given}.</source>
<translation>Presná projektívna metóda vyžaduje štyri identické body, nie {given}.</translation></message>
<message><source>The expected error is an estimate, and can be wrong. Few points show the bulge, and the automatic model takes them for blunders. It discounts them, and so expects too little. More points around the bulge would settle it.</source>
<translation>Očakávaná chyba je odhad a môže sa mýliť. Vydutie ukazuje len málo bodov a automatický model ich má za hrubé chyby. Dá im menšiu váhu, a tak očakáva primálo. Rozhodlo by viac bodov okolo vydutia.</translation></message>
<message><source>The extended data (XDATA) of these entities was left out: {names}.</source>
<translation>Rozšírené údaje (XDATA) týchto entít sa vynechali: {names}.</translation></message>
<message><source>The extent does not meet the rectified scan.</source>
<translation>Rozsah nezasahuje do rektifikovaného skenu.</translation></message>
<message><source>The file holds several maps.</source>
<translation>Súbor obsahuje viac máp.</translation></message>
<message><source>The file is not UTF-8, and its names were read as {encoding}. If they look wrong, give the encoding{remedy}.</source>
<translation>Súbor nie je v UTF-8 a názvy sa načítali ako {encoding}. Ak vyzerajú zle, zadajte kódovanie{remedy}.</translation></message>
<message><source>The file names another unit than that of {crs}, so its targets were multiplied by {factor:.9g}.</source>
<translation>Súbor uvádza inú jednotku než {crs}, preto boli jeho ciele vynásobené {factor:.9g}.</translation></message>
<message><source>The file's CRS was left out. {reason}</source>
<translation>CRS súboru sa nepoužil. {reason}</translation></message>
<message><source>The file's CoordSys is not known here, so the points have no CRS.</source>
<translation>CoordSys súboru tu nie je známy, takže body nemajú súradnicový systém.</translation></message>
<message><source>The first click of a pair belongs on the sheet.</source>
<translation>Prvé kliknutie dvojice patrí na list.</translation></message>
<message><source>The first click of a pair belongs on the sheet. Enlarge it first.</source>
<translation>Prvé kliknutie dvojice patrí na list. Najprv ho zväčšite.</translation></message>
<message><source>The fit stays in the target CRS, and the scan is resampled once</source>
<translation>Transformácia zostane v cieľovom CRS a sken sa prevzorkuje len raz</translation></message>
<message><source>The format made these names shorter: {names}.</source>
<translation>Formát skrátil tieto názvy: {names}.</translation></message>
<message><source>The format {format} needs a name that ends in {suffix}.</source>
<translation>Formát {format} potrebuje názov, ktorý sa končí na {suffix}.</translation></message>
<message><source>The four corners of a frame must make a convex quadrilateral.</source>
<translation>Štyri rohy rámu musia tvoriť konvexný štvoruholník.</translation></message>
<message><source>The frame does not have the shape of {name}, so the file's name means something else.</source>
<translation>Rám nemá tvar listu {name}, takže názov súboru znamená niečo iné.</translation></message>
<message><source>The frame is the mask.</source>
<translation>Maskou je rám.</translation></message>
<message><source>The frame is {drawn:.2f} times as wide as it is high, and this sheet should be {true:.2f}. The name may be wrong, the sheet doubled or turned, or this is not its neat line.</source>
<translation>Pomer šírky a výšky rámu je {drawn:.2f}, no tento list má mať {true:.2f}. Názov môže byť nesprávny, list dvojitý či otočený, alebo to nie je jeho vnútorný rám.</translation></message>
<message><source>The frame's divisions, or the spacing of a grid (2000) or graticule (0°10')</source>
<translation>Delenie rámu alebo rozostup súradnicovej (2000) či zemepisnej siete (0°10')</translation></message>
<message><source>The global fit underneath.</source>
<translation>Základná globálna transformácia.</translation></message>
<message><source>The graticule is followed from three or four of its crossings, not all on one line. Add them as control points, with the longitude and latitude that the margin gives.</source>
<translation>Zemepisná sieť sa sleduje z troch alebo štyroch priesečníkov, ktoré neležia všetky na jednej čiare. Pridajte ich ako identické body s dĺžkou a šírkou podľa okraja.</translation></message>
<message><source>The grid departs from the model by up to {found:.3g}, more than the tolerance of {tolerance:g}. A smoother model or a smaller extent would allow less.</source>
<translation>Mriežka sa od modelu odchyľuje až o {found:.3g}, čo je viac ako tolerancia {tolerance:g}. Pomohol by hladší model alebo menší rozsah.</translation></message>
<message><source>The grid does not name the CRS that it leads to, so the output has none. Give it{remedy}.</source>
<translation>Mriežka neuvádza CRS, do ktorého vedie, preto výstup žiadny nemá. Zadajte ho{remedy}.</translation></message>
<message><source>The grid does not name the CRS that it leads to, so the result cannot be converted. Give it{remedy}.</source>
<translation>Grid neuvádza CRS, do ktorého vedie, takže výsledok nemožno previesť. Zadajte ho{remedy}.</translation></message>
<message><source>The higher it is, the more the nearest point alone decides.</source>
<translation>Čím je vyššia, tým viac rozhoduje len najbližší bod.</translation></message>
<message><source>The input is not a vector layer.</source>
<translation>Vstup nie je vektorová vrstva.</translation></message>
<message><source>The inset has its own points now. Choose it above the tabs, and redraw its mask.</source>
<translation>Vedľajšia mapa má teraz vlastné body. Vyberte ju nad kartami a prekreslite jej masku.</translation></message>
<message><source>The largest distance between two sheets at their ties, in {unit}, before and after they were adjusted; and the length of boundary that was then closed exactly.</source>
<translation>Najväčšia vzdialenosť dvoch listov na spojovacích bodoch ({unit}) pred vyrovnaním a po ňom; a dĺžka hranice, ktorá potom bola presne stotožnená.</translation></message>
<message><source>The layer {name} has several geometry columns. Export one of them.</source>
<translation>Vrstva {name} má viac stĺpcov s geometriou. Exportujte jeden z nich.</translation></message>
<message><source>The layer {name} is not a file on this computer. Export it first.</source>
<translation>Vrstva {name} nie je súborom v tomto počítači. Najprv ju exportujte.</translation></message>
<message><source>The layout of the points does not fix the model {model}. {why}</source>
<translation>Rozmiestnenie bodov neurčuje model „{model}“. {why}</translation></message>
<message><source>The length of the vector shown on the canvas</source>
<translation>Dĺžka vektora zobrazeného v mapovom okne</translation></message>
<message><source>The lists' X was read as east, but {crs} counts X northward. If they do too:</source>
<translation>X v zoznamoch sa načítalo ako východ, ale v {crs} smeruje X na sever. Ak aj v nich:</translation></message>
<message><source>The loaded points replace the earlier ones. Undo brings those back.</source>
<translation>Načítané body nahrádzajú predchádzajúce. Príkaz Späť ich vráti.</translation></message>
<message><source>The longitude counts from the meridian {name}.</source>
<translation>Dĺžka sa počíta od poludníka {name}.</translation></message>
<message><source>The map folds over itself near point {point}. Check the points there, or choose a stiffer model.</source>
<translation>Mapa sa pri bode {point} prekladá cez seba. Skontrolujte tamojšie body alebo zvoľte tuhší model.</translation></message>
<message><source>The map's own projection is not known here, so the fit is in degrees.</source>
<translation>Vlastné zobrazenie mapy tu nie je známe, preto sa transformuje v stupňoch.</translation></message>
<message><source>The marks on the scan do not match the {count} surveyed points in this area. Choose a closer view{remedy}, or a layer with lines.</source>
<translation>Znaky na skene nezodpovedajú zameraným bodom v tejto oblasti ({count}). Zvoľte bližší pohľad{remedy} alebo vrstvu s čiarami.</translation></message>
<message><source>The marks would be only {pixels:.1f} pixels apart. Check the spacing and its unit.</source>
<translation>Značky by boli od seba len {pixels:.1f} px. Skontrolujte rozostup a jeho jednotku.</translation></message>
<message><source>The mask lies off the scan, and leaves nothing to see. Draw it again, or do without it{remedy}.</source>
<translation>Maska leží mimo skenu a nič by nebolo vidieť. Nakreslite ju znova, alebo ju vynechajte{remedy}.</translation></message>
<message><source>The mask was not applied: the pixels stay as they are.</source>
<translation>Maska sa nepoužila: pixely zostávajú bez zmeny.</translation></message>
<message><source>The model gives no position for any part of the scan.</source>
<translation>Model nedáva polohu pre žiadnu časť skenu.</translation></message>
<message><source>The model gives no position for any part of the sheet.</source>
<translation>Model nedáva polohu pre žiadnu časť listu.</translation></message>
<message><source>The model gives no position for part of the sheet.</source>
<translation>Model nedáva polohu pre časť listu.</translation></message>
<message><source>The model has no answer in part of the grid. Give a smaller extent.</source>
<translation>V časti mriežky model nedáva výsledok. Zadajte menší rozsah.</translation></message>
<message><source>The model misses its own points by a large part of the sheet.</source>
<translation>Model míňa svoje vlastné body o veľkú časť listu.</translation></message>
<message><source>The model sends part of the scan beyond the horizon, so the output has no bounds. Check the points, draw a mask, or give an extent.</source>
<translation>Model zobrazuje časť skenu za horizont, takže výstup nemá hranice. Skontrolujte body, nakreslite masku alebo zadajte rozsah.</translation></message>
<message><source>The model {model} cannot use a point with one coordinate: {points}. Switch those off, or choose a global model or the automatic one{remedy}.</source>
<translation>Model „{model}“ nevie použiť bod s jedinou súradnicou: {points}. Vypnite tieto body alebo zvoľte globálny či automatický model{remedy}.</translation></message>
<message><source>The model {model} has no option “{option}”. Its options: {options}.</source>
<translation>Model {model} nemá voľbu „{option}“. Jeho voľby: {options}.</translation></message>
<message><source>The model {model} takes at most {limit} control points, and there are {given}. These models take any number: {others}.</source>
<translation>Model „{model}“ zvládne najviac {limit} identických bodov a zadaných je {given}. Ľubovoľný počet zvládnu tieto modely: {others}.</translation></message>
<message><source>The name {name} is kept for the whole series. Rename that sheet.</source>
<translation>Názov {name} je vyhradený pre celý súbor listov. Premenujte tento list.</translation></message>
<message><source>The option {option} must be a number from {low:g} to {high:g}, not “{value}”.</source>
<translation>Voľba {option} musí byť číslo od {low:g} do {high:g}, nie „{value}“.</translation></message>
<message><source>The option {option} must be one of {choices}, not “{value}”.</source>
<translation>Voľba {option} musí byť jednou z možností {choices}, nie „{value}“.</translation></message>
<message><source>The output does not hold these tables: {names}.</source>
<translation>Výstup neobsahuje tieto tabuľky: {names}.</translation></message>
<message><source>The output would be {width:.6g} × {height:.6g} pixels, about {size:.3g} GB, which is far more than the scan holds. Choose a larger pixel (the scan's own is {pixel:.4g}) or a smaller extent, or check the points.</source>
<translation>Výstup by mal {width:.6g} × {height:.6g} px, asi {size:.3g} GB, čo je oveľa viac, než obsahuje sken. Zvoľte väčší pixel (pixel skenu má {pixel:.4g}) alebo menší rozsah, prípadne skontrolujte body.</translation></message>
<message><source>The output would be {width} × {height} pixels, and this format holds {most} along a side. Choose a larger pixel, or write a GeoTIFF.</source>
<translation>Výstup by mal {width} × {height} pixelov a tento formát pojme {most} na stranu. Zvoľte väčší pixel alebo zapíšte GeoTIFF.</translation></message>
<message><source>The outputs need a folder of their own, apart from the scans.</source>
<translation>Výstupy potrebujú vlastný priečinok, oddelený od skenov.</translation></message>
<message><source>The paper has shrunk by {along:.2f}% along the scan's rows, and by {across:.2f}% across them.</source>
<translation>Papier sa zrazil o {along:.2f} % v smere riadkov skenu a o {across:.2f} % naprieč.</translation></message>
<message><source>The paper leaves the patch's edge open, and the sheet tears: see the church's wall at point 21. With a blended seam, the inside is still the paper's. Outside, the correction fades away, and the wall stays whole.</source>
<translation>Článok okraj záplaty nerieši a list sa trhá: pozrite si múr kostola pri bode 21. S plynulým švom zostáva vnútro také ako v článku. Zvonka oprava doznieva a múr zostane celý.</translation></message>
<message><source>The patch 3, 17, 21, 14 refits the part around the church with a projective map of its own. Points 16, 19 and 20 were not used, and all improve.</source>
<translation>Záplata 3, 17, 21, 14 transformuje okolie kostola vlastnou projektívnou transformáciou. Body 16, 19 a 20 sa nepoužili a všetky sa zlepšia.</translation></message>
<message><source>The patch {corners} cannot be used while its corner {points} is off.</source>
<translation>Záplatu {corners} nemožno použiť, kým je jej roh {points} vypnutý.</translation></message>
<message><source>The patch {corners} makes its inside worse.</source>
<translation>Záplata {corners} zhoršuje výsledok vo svojom vnútri.</translation></message>
<message><source>The patch {points} would fold: its targets do not make a convex quadrilateral that runs the same way round as its sources. Check the target of point {corner}.</source>
<translation>Záplata {points} by sa preložila: jej cieľové body netvoria konvexný štvoruholník s rovnakou orientáciou ako zdrojové. Skontrolujte cieľovú polohu bodu {corner}.</translation></message>
<message><source>The picture is turned by its EXIF orientation ({orientation}), and the points fit it both ways. They were read on the {which}. You can choose the other{remedy}.</source>
<translation>Obrázok je otočený podľa orientácie EXIF ({orientation}) a body naň sedia oboma spôsobmi. Načítali sa na {which}. Môžete zvoliť druhý spôsob{remedy}.</translation></message>
<message><source>The pixels are “shown” or “stored”, not “{name}”.</source>
<translation>Pixely sú „shown“ alebo „stored“, nie „{name}“.</translation></message>
<message><source>The point's name</source>
<translation>Označenie bodu</translation></message>
<message><source>The points fall into two maps, such as a main map and an inset: {first}; and {second}. Fit each of them by itself{remedy}.</source>
<translation>Body patria dvom mapám, napríklad hlavnej a vedľajšej: {first}; a {second}. Transformujte každú zvlášť{remedy}.</translation></message>
<message><source>The points fit it only roughly.</source>
<translation>Body mu zodpovedajú len zhruba.</translation></message>
<message><source>The points fix no more than a similarity, so the automatic model is one.</source>
<translation>Body určujú nanajvýš podobnosť, a tak je ňou aj automatický model.</translation></message>
<message><source>The points fix none of the trends.</source>
<translation>Body neurčujú žiadny z trendov.</translation></message>
<message><source>The points lie on one line, so the automatic model is a similarity.</source>
<translation>Body ležia na priamke, preto je automatický model podobnostný.</translation></message>
<message><source>The points name no CRS to be converted from. Give it{remedy}.</source>
<translation>Body neuvádzajú CRS, z ktorého sa majú previesť. Zadajte ho{remedy}.</translation></message>
<message><source>The points name no CRS, so the result cannot be converted to {crs}. Say which they are in{remedy}.</source>
<translation>Body neuvádzajú CRS, takže výsledok nemožno previesť do {crs}. Uveďte, v ktorom sú{remedy}.</translation></message>
<message><source>The points put the sheet mirrored, or nowhere. Check them, or remove them.</source>
<translation>Body umiestňujú list zrkadlovo alebo nikam. Skontrolujte ich alebo odstráňte.</translation></message>
<message><source>The points span only {share:.0%} of the sheet. Spread them, or mask the rest.</source>
<translation>Body pokrývajú len {share:.0%} listu. Rozložte ich alebo zvyšok zamaskujte.</translation></message>
<message><source>The points were changed meanwhile, so nothing was added.</source>
<translation>Body sa medzitým zmenili, a tak sa nič nepridalo.</translation></message>
<message><source>The points were chosen for agreeing, so the true error is larger. Check points measure it</source>
<translation>Body boli vybrané pre svoju zhodu, takže skutočná chyba je väčšia. Zmerajú ju kontrolné body</translation></message>
<message><source>The points were placed on an image of {theirs} pixels, and the scan has {ours}. Its proportions differ, so they were not scaled. It may be cropped, or another image.</source>
<translation>Body boli umiestnené na obrázku s rozmermi {theirs} px a sken má {ours}. Pomer strán sa líši, preto sa neprepočítali. Sken môže byť orezaný alebo ide o iný obrázok.</translation></message>
<message><source>The points were placed on an image of {theirs} pixels, and were scaled to the scan's {ours}.</source>
<translation>Body boli umiestnené na obrázku s rozmermi {theirs} px a prepočítali sa na rozmery skenu {ours}.</translation></message>
<message><source>The points' sources lie far from the drawing.</source>
<translation>Zdrojové body ležia ďaleko od kresby.</translation></message>
<message><source>The points' sources miss the drawing's corners.</source>
<translation>Zdrojové body neležia na lomových bodoch kresby.</translation></message>
<message><source>The printed grid is that of a neighbouring sheet. Check the name.</source>
<translation>Vytlačená sieť patrí susednému listu. Skontrolujte označenie.</translation></message>
<message><source>The project's entry for a sheet is damaged, so the sheet was not opened.</source>
<translation>Záznam listu v projekte je poškodený, preto list nebol otvorený.</translation></message>
<message><source>The projection that the sheet is drawn in. By default it is found from four points on, if the sheet is some 200 km wide or more.</source>
<translation>Zobrazenie, v ktorom je list nakreslený. Predvolene sa hľadá od štyroch bodov, ak je list široký aspoň asi 200 km.</translation></message>
<message><source>The projection {name} cannot show all of the points. Choose another, or leave it to the model{remedy}.</source>
<translation>Zobrazenie {name} nedokáže ukázať všetky body. Zvoľte iné alebo ho nechajte na modeli{remedy}.</translation></message>
<message><source>The projection “{name}” is not known, or lacks its numbers.</source>
<translation>Zobrazenie „{name}“ nie je známe alebo mu chýbajú parametre.</translation></message>
<message><source>The projective map through points {points} would fold the sheet between them. Two targets may be swapped, or one may be far off.</source>
<translation>Projektívna transformácia z bodov {points} by list medzi nimi preložila. Dva cieľové body môžu byť zamenené alebo je jeden veľmi chybný.</translation></message>
<message><source>The quadrilateral {points} is concave: point {corner} lies inside the triangle of the other three. Pick four points that surround the area.</source>
<translation>Štvoruholník {points} je nekonvexný: bod {corner} leží v trojuholníku ostatných troch. Vyberte štyri body, ktoré územie obklopujú.</translation></message>
<message><source>The red lines are the reference's. If they fit in one picture, open {name} in the dock, confirm that place, save, and run the folder again.</source>
<translation>Červené čiary patria podkladu. Ak na niektorom obrázku sedia, otvorte {name} v paneli, potvrďte toto miesto, uložte a spustite priečinok znova.</translation></message>
<message><source>The reference is empty.</source>
<translation>Podklad je prázdny.</translation></message>
<message><source>The reference shows nothing in this area. Choose another view or layer.</source>
<translation>Podklad v tejto oblasti nič nezobrazuje. Zvoľte iný pohľad alebo vrstvu.</translation></message>
<message><source>The resampling is one of {names}, not “{name}”.</source>
<translation>Prevzorkovanie je jednou z možností {names}, nie „{name}“.</translation></message>
<message><source>The resolution must be a number above 0.</source>
<translation>Rozlíšenie musí byť číslo väčšie ako 0.</translation></message>
<message><source>The result is larger than the Earth. Check the points and their CRS.</source>
<translation>Výsledok je väčší než Zem. Skontrolujte body a ich súradnicový systém.</translation></message>
<message><source>The result lies outside the area where {crs} is used. Check the CRS.</source>
<translation>Výsledok leží mimo územia, kde sa používa {crs}. Skontrolujte súradnicový systém.</translation></message>
<message><source>The rotation or the scale is far too large for a datum. Check each list's CRS and axes.</source>
<translation>Otočenie alebo zmena mierky sú na prevod medzi geodetickými systémami priveľké. Skontrolujte CRS a osi oboch zoznamov.</translation></message>
<message><source>The same in source pixels</source>
<translation>To isté v zdrojových pixeloch</translation></message>
<message><source>The scan is blank, or too small to be matched.</source>
<translation>Sken je prázdny alebo na porovnanie príliš malý.</translation></message>
<message><source>The scan is paletted or 1-bit, so the nearest pixel was taken to keep its colours.</source>
<translation>Sken je paletový alebo 1-bitový, preto sa na zachovanie farieb použil najbližší pixel.</translation></message>
<message><source>The scan's nodata value, {value}, does not fit its pixel type.</source>
<translation>Hodnota nodata skenu, {value}, nezodpovedá typu jeho pixelov.</translation></message>
<message><source>The scan's own</source>
<translation>Podľa skenu</translation></message>
<message><source>The scan's palette has no entry to spare for a clear margin, or has see-through colours. So the output holds the colours themselves.</source>
<translation>Paleta skenu nemá voľnú položku pre priehľadný okraj alebo má priesvitné farby. Výstup preto obsahuje priamo farby.</translation></message>
<message><source>The seam tears by up to {gap}.</source>
<translation>Šev sa trhá až o {gap}.</translation></message>
<message><source>The second column was read as a row, counted downward, since the sheet would otherwise be mirrored. To read it as it stands, name the columns{remedy}.</source>
<translation>Druhý stĺpec sa načítal ako riadok počítaný nadol, inak by bol list zrkadlový. Ak sa má čítať tak, ako je, pomenujte stĺpce{remedy}.</translation></message>
<message><source>The series' usual one</source>
<translation>Obvyklý pre sériu</translation></message>
<message><source>The server of {name}, {host}, gives no map: {reason}. Try later, or choose another layer.</source>
<translation>Server vrstvy {name}, {host}, neposkytuje mapu: {reason}. Skúste to neskôr, alebo vyberte inú vrstvu.</translation></message>
<message><source>The sheet and the reference share too little there. Click the pairs.</source>
<translation>List a podklad tam majú príliš málo spoločného. Naklikajte dvojice.</translation></message>
<message><source>The sheet comes out as a sliver, far longer one way than the other. Check that each source has its own target, and that the points do not lie along one line.</source>
<translation>List vychádza ako úzky pásik, v jednom smere oveľa dlhší než v druhom. Skontrolujte, či má každý zdroj svoj cieľ a či body neležia na jednej priamke.</translation></message>
<message><source>The sheet comes out mirrored: x and y may be swapped.</source>
<translation>List vychádza zrkadlovo: x a y môžu byť zamenené.</translation></message>
<message><source>The sheet fits about as well in more than one place. Choose a closer view{remedy}, or give two pairs of points.</source>
<translation>List sedí približne rovnako dobre na viacerých miestach. Zvoľte bližší pohľad{remedy} alebo zadajte dve dvojice bodov.</translation></message>
<message><source>The sheet has no place in {crs}.</source>
<translation>List nemá v {crs} žiadnu polohu.</translation></message>
<message><source>The sheet has no points yet.</source>
<translation>List zatiaľ nemá body.</translation></message>
<message><source>The sheet is probably not in its place.</source>
<translation>List pravdepodobne nie je na svojom mieste.</translation></message>
<message><source>The sheet is unbent in this CRS{remedy}: {crs}</source>
<translation>List nie je ohnutý v tomto CRS{remedy}: {crs}</translation></message>
<message><source>The sheet of {name} was handed in more than once.</source>
<translation>List pre {name} bol odovzdaný viackrát.</translation></message>
<message><source>The sheet was not found for sure in this area, so no point was added. Try a closer view{view}, two pairs of points{pairs}, or another layer.</source>
<translation>List sa v tejto oblasti s istotou nenašiel, a preto nebol pridaný žiadny bod. Skúste bližší výrez{view}, dve dvojice bodov{pairs} alebo inú vrstvu.</translation></message>
<message><source>The sheet was placed by {method}, with {count} points.</source>
<translation>List sa umiestnil podľa {method}. Počet bodov: {count}.</translation></message>
<message><source>The sheet was read as {name}, on the datum of {datum}.</source>
<translation>List sa načítal ako {name}, v dátume systému {datum}.</translation></message>
<message><source>The sheet {where}, and cannot be fitted in {crs}. Convert the points to {better}{remedy}.</source>
<translation>List {where} a nedá sa transformovať v {crs}. Preveďte body do {better}{remedy}.</translation></message>
<message><source>The sheet's layer is switched off.</source>
<translation>Vrstva listu je vypnutá.</translation></message>
<message><source>The sheet's layer was removed. Your points are still here.</source>
<translation>Vrstva listu bola odstránená. Vaše body zostali.</translation></message>
<message><source>The sheet's own projection</source>
<translation>Vlastné zobrazenie listu</translation></message>
<message><source>The sheet's projection is almost certainly {name}.</source>
<translation>Zobrazenie listu je takmer určite {name}.</translation></message>
<message><source>The sheet's projection is probably {name}: {share:.0%} sure.</source>
<translation>Zobrazenie listu je pravdepodobne {name}: istota {share:.0%}.</translation></message>
<message><source>The sheet's projection is set to {name}.</source>
<translation>Zobrazenie listu je nastavené na {name}.</translation></message>
<message><source>The sheet's projection may be {name}: {share:.0%} sure.</source>
<translation>Zobrazenie listu môže byť {name}: istota {share:.0%}.</translation></message>
<message><source>The shrinkage cannot be told: the map's scale and the scan's resolution do not agree.</source>
<translation>Zrážka sa nedá určiť: mierka mapy a rozlíšenie skenu si nezodpovedajú.</translation></message>
<message><source>The source is mirrored, and was fitted that way. If the sheet is not a mirror image, x and y are swapped or one of them has the wrong sign.</source>
<translation>Zdroj je zrkadlový a tak sa aj transformoval. Ak list nie je zrkadlovým obrazom, x a y sú zamenené alebo má jedno z nich opačné znamienko.</translation></message>
<message><source>The source may be in another unit. With a scale of {scale:g} it fits{remedy}.</source>
<translation>Zdroj môže byť v inej jednotke. S mierkou {scale:g} súhlasí{remedy}.</translation></message>
<message><source>The sources were in inches or centimetres, and were converted to pixels.</source>
<translation>Zdrojové súradnice boli v palcoch alebo centimetroch a previedli sa na pixely.</translation></message>
<message><source>The sources were in the scan's own map units, and were converted to pixels.</source>
<translation>Zdrojové súradnice boli v mapových jednotkách skenu a previedli sa na pixely.</translation></message>
<message><source>The sources were in {crs}, and were converted to pixels.</source>
<translation>Zdrojové súradnice boli v {crs} a previedli sa na pixely.</translation></message>
<message><source>The sources were taken as counted at {theirs:g} dpi, and were converted to {ours:g} dpi. You can have them read as they stand{remedy}.</source>
<translation>Zdroje sa považovali za merané pri {theirs:g} dpi a prepočítali sa na {ours:g} dpi. Môžete ich dať načítať tak, ako sú{remedy}.</translation></message>
<message><source>The sources' y was positive, and was read as a row counted from the top.</source>
<translation>Zdrojové y bolo kladné a načítalo sa ako riadok počítaný zhora.</translation></message>
<message><source>The standard deviation of point {points} must be above 0.</source>
<translation>Smerodajná odchýlka bodu {points} musí byť väčšia ako 0.</translation></message>
<message><source>The standard deviation. A point weighs 1/σ².</source>
<translation>Smerodajná odchýlka. Váha bodu je 1/σ².</translation></message>
<message><source>The target CRS</source>
<translation>Cieľový CRS</translation></message>
<message><source>The target {axis} is given along one line only ({points}): add one away from it, as on the opposite margin.</source>
<translation>Cieľové {axis} je dané len pozdĺž jednej priamky ({points}): pridajte bod mimo nej, napríklad na protiľahlom okraji.</translation></message>
<message><source>The targets are too large to be longitude and latitude in degrees.</source>
<translation>Cieľové súradnice sú priveľké na zemepisnú dĺžku a šírku v stupňoch.</translation></message>
<message><source>The targets lie outside the area where {crs} is used.</source>
<translation>Cieľové body ležia mimo územia, kde sa používa {crs}.</translation></message>
<message><source>The targets lie outside the area where {crs} is used. This would bring them inside: {fix}.</source>
<translation>Cieľové body ležia mimo územia, kde sa používa {crs}. Dovnútra by ich dostala táto úprava: {fix}.</translation></message>
<message><source>The targets look like longitude and latitude, and {crs} counts lengths. Say that they are degrees{remedy}, and convert them{further}.</source>
<translation>Ciele vyzerajú ako zemepisná dĺžka a šírka, ale {crs} počíta v dĺžkových jednotkách. Uveďte, že sú to stupne{remedy}, a preveďte ich{further}.</translation></message>
<message><source>The targets were converted, and stay at the same place on the ground.</source>
<translation>Cieľové súradnice sa previedli a body zostávajú na rovnakom mieste v teréne.</translation></message>
<message><source>The tolerance and the cell size must be above 0.</source>
<translation>Tolerancia a veľkosť bunky musia byť väčšie ako 0.</translation></message>
<message><source>The tolerance and the scale must be above 0.</source>
<translation>Tolerancia a mierka musia byť väčšie ako 0.</translation></message>
<message><source>The tolerance between two drawings must be above 0.</source>
<translation>Tolerancia medzi dvoma výkresmi musí byť väčšia než 0.</translation></message>
<message><source>The tolerance for densifying must be above 0.</source>
<translation>Tolerancia zahustenia musí byť väčšia ako 0.</translation></message>
<message><source>The trend {trend} needs {needed} control points, and there are {given}: {points}.</source>
<translation>Málo identických bodov pre trend {trend}: treba {needed}, k dispozícii {given}: {points}.</translation></message>
<message><source>The two lists have no point number in common.</source>
<translation>Oba zoznamy nemajú žiadne spoločné číslo bodu.</translation></message>
<message><source>The viewports of its layouts still look at the old place.</source>
<translation>Výrezy jej rozložení stále mieria na staré miesto.</translation></message>
<message><source>The work has changed meanwhile. Press Adjust again.</source>
<translation>Práca sa medzitým zmenila. Stlačte znova Vyrovnať.</translation></message>
<message><source>The work has changed meanwhile. Press Place again.</source>
<translation>Práca sa medzitým zmenila. Stlačte Umiestniť znova.</translation></message>
<message><source>The {side} positions of points {points} lie on one line (collinear). The layout is the problem, not the count: add a point away from that line.</source>
<translation>Body {points} ({side}) ležia na jednej priamke (sú kolineárne). Problém je v rozložení, nie v počte: pridajte bod ďalej od tejto priamky.</translation></message>
<message><source>The {side} positions of points {points} lie on one line (collinear). The layout is the problem: a projective map needs four points with no three in line.</source>
<translation>Body {points} ({side}) ležia na jednej priamke (sú kolineárne). Problém je v rozložení: projektívna transformácia potrebuje štyri body, z ktorých žiadne tri neležia na priamke.</translation></message>
<message><source>There and back again</source>
<translation>Tam a späť</translation></message>
<message><source>There are no documents to mark.</source>
<translation>Nie sú tu žiadne dokumenty na ohodnotenie.</translation></message>
<message><source>There are no scans or drawings to rectify.</source>
<translation>Nie sú žiadne skeny ani výkresy na rektifikáciu.</translation></message>
<message><source>There are no scans to rectify.</source>
<translation>Nie sú žiadne skeny na rektifikáciu.</translation></message>
<message><source>There are points for this sheet in {name}.</source>
<translation>V súbore {name} sú body pre tento list.</translation></message>
<message><source>There are {sources} source points, {targets} target points and {ids} ids.</source>
<translation>Počty nesúhlasia. Zdrojové body: {sources}, cieľové body: {targets}, čísla bodov: {ids}.</translation></message>
<message><source>There is a patch {points} already.</source>
<translation>Záplata {points} už existuje.</translation></message>
<message><source>There is a point {points} already.</source>
<translation>Bod {points} už existuje.</translation></message>
<message><source>There is no document or points file beside it.</source>
<translation>Nie je pri ňom dokument ani súbor bodov.</translation></message>
<message><source>There is no file or folder {path}.</source>
<translation>Súbor ani priečinok {path} neexistuje.</translation></message>
<message><source>There is no fit yet. Add control points first.</source>
<translation>Transformačný kľúč ešte nie je určený. Najprv pridajte identické body.</translation></message>
<message><source>There is no frame {number}: {count} were found.</source>
<translation>Rám {number} neexistuje. Počet nájdených: {count}.</translation></message>
<message><source>There is no map {number}. The document holds {count}.</source>
<translation>Mapa {number} neexistuje. Počet máp v dokumente: {count}.</translation></message>
<message><source>There is no model “{model}”. The models are: {models}.</source>
<translation>Model „{model}“ neexistuje. Modely sú: {models}.</translation></message>
<message><source>There is no page {page} in {path}. Its last page is {last}.</source>
<translation>V súbore {path} nie je strana {page}. Posledná strana je {last}.</translation></message>
<message><source>There is no place {number}, only {count}.</source>
<translation>Miesto {number} neexistuje, počet miest je {count}.</translation></message>
<message><source>There is no point to spare for judging this model.</source>
<translation>Na posúdenie tohto modelu nezostáva žiadny nadbytočný bod.</translation></message>
<message><source>There is no point with the id {points}.</source>
<translation>Bod s číslom {points} neexistuje.</translation></message>
<message><source>There is no polygon of a visible layer at that spot.</source>
<translation>Na tomto mieste nie je polygón žiadnej viditeľnej vrstvy.</translation></message>
<message><source>There is no series “{name}”. The series are: {names}.</source>
<translation>Séria „{name}“ neexistuje. Série sú: {names}.</translation></message>
<message><source>There is nothing to match to. Add a layer that shows the sheet's area.</source>
<translation>Nie je s čím porovnávať. Pridajte vrstvu, ktorá zobrazuje oblasť listu.</translation></message>
<message><source>There is unsaved work on {count} sheets, the last on {title}.</source>
<translation>Počet listov s neuloženou prácou: {count}. Posledný je {title}.</translation></message>
<message><source>There is unsaved work: {title}.</source>
<translation>Našla sa neuložená práca: {title}.</translation></message>
<message><source>There must be one weight for each of {count} points.</source>
<translation>Každý bod musí mať jednu váhu (počet bodov: {count}).</translation></message>
<message><source>These drawings meet no other: {sheets}.</source>
<translation>Tieto výkresy sa nestýkajú so žiadnym iným: {sheets}.</translation></message>
<message><source>These entities were left out: {names}.</source>
<translation>Tieto entity sa vynechali: {names}.</translation></message>
<message><source>These external references were left out: {names}.</source>
<translation>Tieto externé referencie boli vynechané: {names}.</translation></message>
<message><source>These features could not be transformed, and have no geometry now: {features}.</source>
<translation>Tieto prvky sa nepodarilo transformovať a teraz nemajú geometriu: {features}.</translation></message>
<message><source>These fields seem to hold angles, and were not turned with the drawing: {names}.</source>
<translation>Tieto polia zrejme obsahujú uhly a neotočili sa s kresbou: {names}.</translation></message>
<message><source>These fit too: {names}.</source>
<translation>Vyhovujú aj: {names}.</translation></message>
<message><source>These points are in one list only, and were left out: {points}.</source>
<translation>Tieto body sú len v jednom zozname a boli vynechané: {points}.</translation></message>
<message><source>These points cannot be fitted.</source>
<translation>Z týchto bodov sa nedá určiť transformácia.</translation></message>
<message><source>These points give only x or only y: {points}.</source>
<translation>Tieto body udávajú len x alebo len y: {points}.</translation></message>
<message><source>These points have the same source but different targets: {groups}. This model passes through every point, so switch one of each pair off.</source>
<translation>Tieto body majú rovnakú zdrojovú, ale rôznu cieľovú polohu: {groups}. Tento model prechádza každým bodom, preto z každej dvojice jeden vypnite.</translation></message>
<message><source>These points look wrong, and are still in the fit: {points}.</source>
<translation>Tieto body vyzerajú chybne a stále sa používajú: {points}.</translation></message>
<message><source>These points of yours disagree with the match: {points}.</source>
<translation>Tieto vaše body nesúhlasia s nájdenou polohou: {points}.</translation></message>
<message><source>These sheets are not determined, and need more control or ties, or a simpler model: {sheets}.</source>
<translation>Tieto listy nie sú určené a potrebujú viac identických či spojovacích bodov alebo jednoduchší model: {sheets}.</translation></message>
<message><source>These sheets are not in {crs}, as the first is: {sheets}.</source>
<translation>Tieto listy nie sú v {crs} ako prvý list: {sheets}.</translation></message>
<message><source>These two pass through every point, so both have an RMSE of zero. Between the points they differ, and the expected error tells them apart.</source>
<translation>Oba modely prechádzajú všetkými bodmi, takže majú nulovú RMSE. Medzi bodmi sa líšia a očakávaná chyba ich rozlíši.</translation></message>
<message><source>They are degrees</source>
<translation>Sú to stupne</translation></message>
<message><source>They are recorded as confirmed by you.</source>
<translation>Sú zapísané ako vami potvrdené.</translation></message>
<message><source>They are right</source>
<translation>Sú správne</translation></message>
<message><source>They are: {points}.</source>
<translation>Sú to: {points}.</translation></message>
<message><source>They may belong to another file, or count in other units.</source>
<translation>Môžu patriť k inému súboru alebo byť v iných jednotkách.</translation></message>
<message><source>They repeat that by least squares, and print residuals of 0.73 m at the corners. That cannot be the minimum: four points fit exactly.</source>
<translation>Výpočet opakujú metódou najmenších štvorcov a v rohoch uvádzajú odchýlky 0,73 m. To nemôže byť minimum: štyri body sedia presne.</translation></message>
<message><source>Thin plate spline</source>
<translation>Tenkostenný splajn (TPS)</translation></message>
<message><source>This GDAL was built without its {driver} driver. Write a GeoTIFF.</source>
<translation>Tento GDAL bol zostavený bez ovládača {driver}. Zapíšte GeoTIFF.</translation></message>
<message><source>This demo needs the world map that comes with QGIS, which was not found.</source>
<translation>Táto ukážka potrebuje mapu sveta dodávanú s QGIS, ktorá sa nenašla.</translation></message>
<message><source>This file has {pages} pages.</source>
<translation>Počet strán v súbore: {pages}.</translation></message>
<message><source>This format does not hold points with one coordinate, and there are no others to fit. Write a .csv file.</source>
<translation>Tento formát neuchová body s jedinou súradnicou a iné body na výpočet nie sú. Zapíšte súbor .csv.</translation></message>
<message><source>This format does not hold: {lost}.</source>
<translation>Tento formát neuchová: {lost}.</translation></message>
<message><source>This format holds 8-bit grey or colours, so the scan is written as it is shown. A GeoTIFF keeps its values.</source>
<translation>Tento formát pojme 8-bitovú sivú alebo farby, takže sa sken zapíše tak, ako je zobrazený. GeoTIFF jeho hodnoty zachová.</translation></message>
<message><source>This format holds no arcs, so the curves of {count} features were cut into chords.</source>
<translation>Tento formát nepozná oblúky, preto sa krivky nahradili tetivami. Počet prvkov: {count}.</translation></message>
<message><source>This format is always in {crs}.</source>
<translation>Tento formát je vždy v {crs}.</translation></message>
<message><source>This is a guess. Does the sheet lie on the map where it belongs?</source>
<translation>Toto je odhad. Leží list na mape tam, kam patrí?</translation></message>
<message><source>This is the rectified result.</source>
<translation>Toto je rektifikovaný výsledok.</translation></message>
<message><source>This model does not keep circles, so the curves of {count} features were cut into chords.</source>
<translation>Tento model nezachováva kružnice, preto sa oblúky nahradili tetivami (počet prvkov: {count}).</translation></message>
<message><source>This name has several readings. Choose one.</source>
<translation>Toto označenie má viac významov. Vyberte jeden.</translation></message>
<message><source>This needs GDAL's Python bindings, which could not be loaded ({reason}). Use the Python that comes with QGIS, or install python3-gdal.</source>
<translation>Je potrebné rozhranie GDAL pre Python, ktoré sa nepodarilo načítať ({reason}). Použite Python dodaný s QGIS alebo nainštalujte python3-gdal.</translation></message>
<message><source>This needs PROJ {version} or newer.</source>
<translation>Na to treba PROJ {version} alebo novší.</translation></message>
<message><source>This needs a scan, and not a vector drawing.</source>
<translation>Na to treba sken, nie vektorovú kresbu.</translation></message>
<message><source>This point looks wrong.</source>
<translation>Tento bod vyzerá chybne.</translation></message>
<message><source>This sheet lies where an earlier release put it. Finding its projection usually places so wide a sheet better{remedy}.</source>
<translation>Tento list leží tam, kam ho umiestnila staršia verzia. Nájdenie jeho zobrazenia zvyčajne umiestni takto rozľahlý list lepšie{remedy}.</translation></message>
<message><source>This takes the place of the sheet's unsaved work. Undo brings that back.</source>
<translation>Toto nahrádza neuloženú prácu na liste. Príkaz Späť ju vráti.</translation></message>
<message><source>This was tried, and cures it:</source>
<translation>Toto sa vyskúšalo a pomáha:</translation></message>
<message><source>Tie to it…</source>
<translation>Naviazať…</translation></message>
<message><source>Tie two sheets</source>
<translation>Spojiť dva listy</translation></message>
<message><source>Tolerance</source>
<translation>Tolerancia</translation></message>
<message><source>Tolerance between drawings</source>
<translation>Tolerancia medzi výkresmi</translation></message>
<message><source>Too few control points for {model}: it needs {needed} and has {given}.{why}</source>
<translation>Málo identických bodov pre model „{model}“: treba {needed}, k dispozícii {given}.{why}</translation></message>
<message><source>Too few coordinates for {model}: it needs {needed}, and the points give {given}. A point with only x or only y counts as one.</source>
<translation>Málo súradníc pre model „{model}“: treba {needed}, body ich dávajú {given}. Bod len s x alebo len s y sa počíta za jednu.</translation></message>
<message><source>Top left</source>
<translation>Ľavý horný</translation></message>
<message><source>Top right</source>
<translation>Pravý horný</translation></message>
<message><source>Transform by grid</source>
<translation>Transformovať mriežkou</translation></message>
<message><source>Transform vector</source>
<translation>Transformovať vektor</translation></message>
<message><source>Transformed</source>
<translation>Transformované</translation></message>
<message><source>Translation</source>
<translation>Posun</translation></message>
<message><source>Transverse Mercator</source>
<translation>Priečne Mercatorovo</translation></message>
<message><source>Trend</source>
<translation>Trend</translation></message>
<message><source>Triangles</source>
<translation>Trojuholníky</translation></message>
<message><source>True error</source>
<translation>Skutočná chyba</translation></message>
<message><source>Try it: a sheet that finds its own place</source>
<translation>Vyskúšajte: list, ktorý si sám nájde miesto</translation></message>
<message><source>Tuno rectifies an aerial photograph by nine points, and chooses the second order. Its residuals are smaller than those of the first. His figure m_t is their RMSE with n − 1 for n, and is well within a pixel of 2 m.</source>
<translation>Tuno rektifikuje leteckú snímku pomocou deviatich bodov a volí druhý stupeň. Odchýlky sú menšie než pri prvom. Jeho hodnota m_t je ich RMSE s n − 1 namiesto n a je hlboko pod pixelom s 2 m.</translation></message>
<message><source>Tuno's m_t</source>
<translation>Tunovo m_t</translation></message>
<message><source>Tuno: a higher order predicts worse</source>
<translation>Tuno: vyšší stupeň predpovedá horšie</translation></message>
<message><source>Turn down the guesses</source>
<translation>Odmietnuť odhady</translation></message>
<message><source>Two documents of the series have the same name.</source>
<translation>Dva dokumenty série majú rovnaký názov.</translation></message>
<message><source>Two points have the same id.</source>
<translation>Dva body majú rovnaké číslo.</translation></message>
<message><source>Two programs can agree to the millimetre on a fit that nothing checks.</source>
<translation>Dva programy sa môžu na milimeter zhodnúť na transformácii, ktorú nič nekontroluje.</translation></message>
<message><source>Two scales, rotation and shear: evenly shrunk paper. Parallel lines stay parallel.</source>
<translation>Dve mierky, otočenie a skosenie: rovnomerná zrážka papiera. Rovnobežky zostanú rovnobežné.</translation></message>
<message><source>Two students are named {name}.</source>
<translation>Dvaja študenti sa volajú {name}.</translation></message>
<message><source>Typed in</source>
<translation>Zadané v</translation></message>
<message><source>Under these conditions the affine model needs at least {needed} control points, and there are {given}: {points}.</source>
<translation>Pri týchto podmienkach má afinný model málo identických bodov: treba aspoň {needed}, k dispozícii {given}: {points}.</translation></message>
<message><source>Undo</source>
<translation>Späť</translation></message>
<message><source>Undo on all</source>
<translation>Vrátiť na všetkých</translation></message>
<message><source>Undo: {step}</source>
<translation>Späť: {step}</translation></message>
<message><source>Unpack it first.</source>
<translation>Najprv ho rozbaľte.</translation></message>
<message><source>Unsaved work</source>
<translation>Neuložená práca</translation></message>
<message><source>Unwarped sheet</source>
<translation>Netransformovaný list</translation></message>
<message><source>Use a loaded layer</source>
<translation>Použiť načítanú vrstvu</translation></message>
<message><source>Use as mask</source>
<translation>Použiť ako masku</translation></message>
<message><source>Use it</source>
<translation>Použiť</translation></message>
<message><source>Use that scale</source>
<translation>Použiť túto mierku</translation></message>
<message><source>Use the selected layer</source>
<translation>Použiť vybranú vrstvu</translation></message>
<message><source>VRT with GCPs</source>
<translation>VRT s identickými bodmi</translation></message>
<message><source>VRT, without resampling</source>
<translation>VRT, bez prevzorkovania</translation></message>
<message><source>Value</source>
<translation>Hodnota</translation></message>
<message><source>Vector layer</source>
<translation>Vektorová vrstva</translation></message>
<message><source>Vectors</source>
<translation>Vektory</translation></message>
<message><source>Vectors are written as {suffixes}, and {path} is none of them.</source>
<translation>Vektory sa zapisujú ako {suffixes} a {path} nie je nič z toho.</translation></message>
<message><source>View unbent</source>
<translation>Zobraziť bez ohnutia</translation></message>
<message><source>Washington</source>
<translation>Washington</translation></message>
<message><source>Web maps end at 85° north and south. What lies beyond is left out.</source>
<translation>Webové mapy sa končia na 85° severne a južne. Čo leží ďalej, je vynechané.</translation></message>
<message><source>Weight of a tie</source>
<translation>Váha spojovacieho bodu</translation></message>
<message><source>Weights</source>
<translation>Váhy</translation></message>
<message><source>Weights must be numbers.</source>
<translation>Váhy musia byť čísla.</translation></message>
<message><source>What lies in paper space, such as a layout's title block, was left out.</source>
<translation>Čo leží vo výkresovom priestore, napríklad rohová pečiatka, sa vynechalo.</translation></message>
<message><source>What the sheet is matched to</source>
<translation>Podklad, s ktorým sa list porovnáva</translation></message>
<message><source>Where is the image published?</source>
<translation>Kde je obrázok zverejnený?</translation></message>
<message><source>Where only a part of the sheet is off, refit it between four points around it.</source>
<translation>Ak nesedí iba časť listu, transformujte ju znova medzi štyrmi bodmi okolo nej.</translation></message>
<message><source>Where the red cross lands</source>
<translation>Kam padne červený krížik</translation></message>
<message><source>Whether the source is a mirror image. Three points off one line can tell.</source>
<translation>Či je zdroj zrkadlovým obrazom. Určia to tri body, ktoré neležia na priamke.</translation></message>
<message><source>Which column is which?</source>
<translation>Čo je v ktorom stĺpci?</translation></message>
<message><source>Which map?</source>
<translation>Ktorá mapa?</translation></message>
<message><source>Which of several maps in the file</source>
<translation>Ktorá z viacerých máp v súbore</translation></message>
<message><source>Which of the frames found</source>
<translation>Ktorý z nájdených rámov</translation></message>
<message><source>Which page?</source>
<translation>Ktorá strana?</translation></message>
<message><source>Which reading of the name</source>
<translation>Ktorý výklad názvu</translation></message>
<message><source>While writing, GDAL warned: {text}</source>
<translation>GDAL pri zápise upozornil: {text}</translation></message>
<message><source>Width</source>
<translation>Šírka</translation></message>
<message><source>Winkel tripel</source>
<translation>Winkelovo trojité</translation></message>
<message><source>With a tolerance, each point passes or fails.</source>
<translation>So zadanou toleranciou každý bod vyhovie alebo nevyhovie.</translation></message>
<message><source>With eight points, least squares spreads the error. The printed table is not the minimum here either: compare the sums of squares.</source>
<translation>Pri ôsmich bodoch metóda najmenších štvorcov chybu rozloží. Ani tu nie je uverejnená tabuľka minimom: porovnajte súčty štvorcov.</translation></message>
<message><source>With one point, the automatic model only moves the sheet.</source>
<translation>S jedným bodom automatický model list iba posunie.</translation></message>
<message><source>With point 5 switched off, the expected error falls. In real work, measure such a point again.</source>
<translation>Po vypnutí bodu 5 očakávaná chyba klesne. V praxi taký bod zmerajte znova.</translation></message>
<message><source>With so few points it may be {low} to {high}.</source>
<translation>Pri tak málo bodoch to môže byť {low} až {high}.</translation></message>
<message><source>With the fields empty, a named sheet gives its own</source>
<translation>Ak sú polia prázdne, označený list použije vlastné</translation></message>
<message><source>With the patch</source>
<translation>So záplatou</translation></message>
<message><source>With the scan's resolution, this gives the paper's shrinkage.</source>
<translation>Spolu s rozlíšením skenu určuje zrážku papiera.</translation></message>
<message><source>With the sheet's scale of {scale:.6g} taken out, the areas of the polygons ({count}) changed by {least:+.2f}% to {most:+.2f}%.</source>
<translation>Po vylúčení mierky listu {scale:.6g} sa výmery polygónov ({count}) zmenili o {least:+.2f} % až {most:+.2f} %.</translation></message>
<message><source>Without point 5</source>
<translation>Bez bodu 5</translation></message>
<message><source>Worked out from the scan</source>
<translation>Zistí sa zo skenu</translation></message>
<message><source>World file, without resampling</source>
<translation>World file, bez prevzorkovania</translation></message>
<message><source>World map</source>
<translation>Mapa sveta</translation></message>
<message><source>Write a report…</source>
<translation>Vytvoriť protokol…</translation></message>
<message><source>Write the mosaic…</source>
<translation>Zapísať mozaiku…</translation></message>
<message><source>Write the result in another CRS</source>
<translation>Zapísať výsledok v inom CRS</translation></message>
<message><source>Write them joined…</source>
<translation>Zapísať spojené…</translation></message>
<message><source>Write unbent</source>
<translation>Zapísať bez ohnutia</translation></message>
<message><source>Writes a scan with a transparent margin. The output's name chooses the format: .tif, .kmz, .mbtiles, .pdf, .gpkg, .png or .jpg. For an affine model, an output named .vrt places the scan without resampling it.</source>
<translation>Zapíše sken s priehľadným okrajom. Formát určuje názov výstupu: .tif, .kmz, .mbtiles, .pdf, .gpkg, .png alebo .jpg. Pri afinnom modeli výstup s príponou .vrt umiestni sken bez prevzorkovania.</translation></message>
<message><source>Writes the points, their residual vectors, the patches and an overlay as styled GeoPackage layers.</source>
<translation>Zapíše body, vektory ich odchýlok, záplaty a prekrytie ako vrstvy GeoPackage so štýlmi.</translation></message>
<message><source>Writing the series</source>
<translation>Zapisovanie série</translation></message>
<message><source>Wrote {name} and added it to the project.</source>
<translation>Súbor {name} bol zapísaný a pridaný do projektu.</translation></message>
<message><source>Yes</source>
<translation>Áno</translation></message>
<message><source>Yes, it is point {id}. Press Next.</source>
<translation>Áno, je to bod {id}. Stlačte Ďalej.</translation></message>
<message><source>You confirmed its place.</source>
<translation>Jeho polohu ste potvrdili.</translation></message>
<message><source>Your last work on this sheet is back.</source>
<translation>Vaša posledná práca na tomto liste je späť.</translation></message>
<message><source>Your rough pairs {points} are switched off.</source>
<translation>Vaše približné dvojice {points} sú vypnuté.</translation></message>
<message><source>a -gcp needs four numbers.</source>
<translation>-gcp potrebuje štyri čísla.</translation></message>
<message><source>a 7-Zip archive</source>
<translation>archív 7-Zip</translation></message>
<message><source>a Git LFS pointer</source>
<translation>odkaz Git LFS</translation></message>
<message><source>a NADCON grid is a pair of files named .las and .los, or .laa and .loa.</source>
<translation>mriežka NADCON je dvojica súborov .las a .los alebo .laa a .loa.</translation></message>
<message><source>a QGIS project</source>
<translation>projekt QGIS</translation></message>
<message><source>a RAR archive</source>
<translation>archív RAR</translation></message>
<message><source>a ZIP archive</source>
<translation>archív ZIP</translation></message>
<message><source>a binary DXF</source>
<translation>binárne DXF</translation></message>
<message><source>a gzip archive</source>
<translation>archív gzip</translation></message>
<message><source>a header is damaged or cut short.</source>
<translation>hlavička je poškodená alebo neúplná.</translation></message>
<message><source>a point is written (x,y) (column,row).</source>
<translation>bod sa píše ako (x,y) (stĺpec,riadok).</translation></message>
<message><source>a position in it has no y.</source>
<translation>jednej polohe v ňom chýba y.</translation></message>
<message><source>a quotation mark is not closed.</source>
<translation>úvodzovky nie sú uzavreté.</translation></message>
<message><source>a standard deviation must be above 0.</source>
<translation>smerodajná odchýlka musí byť väčšia ako 0.</translation></message>
<message><source>a triangle names a vertex that is missing or has no position.</source>
<translation>trojuholník odkazuje na vrchol, ktorý chýba alebo nemá polohu.</translation></message>
<message><source>a web page</source>
<translation>webová stránka</translation></message>
<message><source>above one pixel</source>
<translation>nad jeden pixel</translation></message>
<message><source>across down, as 5 4</source>
<translation>vodorovne zvisle, napr. 5 4</translation></message>
<message><source>affine</source>
<translation>afinná</translation></message>
<message><source>another scan</source>
<translation>iný sken</translation></message>
<message><source>central meridian {lon}</source>
<translation>stredný poludník {lon}</translation></message>
<message><source>centre {lat}, {lon}</source>
<translation>stred {lat}, {lon}</translation></message>
<message><source>check</source>
<translation>kontrolný</translation></message>
<message><source>check points and points that are off</source>
<translation>kontrolné a vypnuté body</translation></message>
<message><source>column {column} has no value.</source>
<translation>stĺpec {column} nemá hodnotu.</translation></message>
<message><source>column {column}: {reason}</source>
<translation>stĺpec {column}: {reason}</translation></message>
<message><source>conformal quadratic</source>
<translation>konformná kvadratická</translation></message>
<message><source>control</source>
<translation>identický</translation></message>
<message><source>cubic</source>
<translation>kubická</translation></message>
<message><source>doubtful</source>
<translation>pochybný</translation></message>
<message><source>exact</source>
<translation>presná</translation></message>
<message><source>exponential</source>
<translation>exponenciálna</translation></message>
<message><source>feature {number} is not a single line.</source>
<translation>prvok {number} nie je jedna línia.</translation></message>
<message><source>gap</source>
<translation>medzera</translation></message>
<message><source>geometric</source>
<translation>geometrická</translation></message>
<message><source>geometric minimises distances in the target, linear is the one-step fit, and exact takes four points only.</source>
<translation>Geometrická minimalizuje vzdialenosti v cieľovej sústave, lineárna počíta v jednom kroku a presná berie len štyri body.</translation></message>
<message><source>ids</source>
<translation>čísla bodov</translation></message>
<message><source>it cannot be reached</source>
<translation>nie je dostupný</translation></message>
<message><source>it declares XML entities, which are not expanded.</source>
<translation>deklaruje entity XML, ktoré sa nerozvíjajú.</translation></message>
<message><source>it does not hold the sub-grids that its header promises.</source>
<translation>neobsahuje podmriežky, ktoré uvádza hlavička.</translation></message>
<message><source>it does not hold the {count} nodes that its header promises.</source>
<translation>neobsahuje toľko uzlov, koľko uvádza hlavička ({count}).</translation></message>
<message><source>it forbids access</source>
<translation>zakazuje prístup</translation></message>
<message><source>it has a fault</source>
<translation>má poruchu</translation></message>
<message><source>it has had too many requests</source>
<translation>dostal príliš veľa požiadaviek</translation></message>
<message><source>it has more than the limit of {limit} nodes.</source>
<translation>počet uzlov prekračuje limit {limit}.</translation></message>
<message><source>it has no layer of lines from sources to targets.</source>
<translation>nemá vrstvu línií zo zdrojových do cieľových bodov.</translation></message>
<message><source>it has no layer “{name}”, only {names}.</source>
<translation>nemá vrstvu „{name}“, iba {names}.</translation></message>
<message><source>it has no polygons with names in a field {field}.</source>
<translation>nemá polygóny s názvami v poli {field}.</translation></message>
<message><source>it has not answered for {seconds:.0f} s</source>
<translation>neodpovedal počas {seconds:.0f} s</translation></message>
<message><source>it has {found} values where {expected} are expected. A comma or a space may have cut a number or a name in two.</source>
<translation>počet hodnôt je {found}, ale má byť {expected}. Čiarka alebo medzera možno rozdelila číslo alebo názov.</translation></message>
<message><source>it holds more than the limit of {limit} points.</source>
<translation>počet bodov prekračuje limit {limit}.</translation></message>
<message><source>it holds no control points.</source>
<translation>neobsahuje žiadne identické body.</translation></message>
<message><source>it holds no drawing that can be placed.</source>
<translation>neobsahuje kresbu, ktorú možno umiestniť.</translation></message>
<message><source>it holds no image of its own.</source>
<translation>neobsahuje vlastný obrázok.</translation></message>
<message><source>it holds no rows of a point number and two coordinates.</source>
<translation>neobsahuje riadky s číslom bodu a dvoma súradnicami.</translation></message>
<message><source>it holds no rows of four coordinates.</source>
<translation>neobsahuje riadky so štyrmi súradnicami.</translation></message>
<message><source>it is JSON, but not a Georeference Annotation or a triangulation.</source>
<translation>je to JSON, ale nie Georeference Annotation ani triangulácia.</translation></message>
<message><source>it is JSON, but not a PROJ triangulation.</source>
<translation>je to JSON, ale nie triangulácia PROJ.</translation></message>
<message><source>it is a MapInfo table, but not one that places a raster.</source>
<translation>je to tabuľka MapInfo, ale neumiestňuje raster.</translation></message>
<message><source>it is a PDF that needs a password. Save a copy without one.</source>
<translation>je to PDF chránené heslom. Uložte kópiu bez hesla.</translation></message>
<message><source>it is a damaged workbook or archive.</source>
<translation>je to poškodený zošit alebo archív.</translation></message>
<message><source>it is a grid, not a list of points.</source>
<translation>je to mriežka, nie zoznam bodov.</translation></message>
<message><source>it is a shapefile without its .shx file. Copy all of its files together.</source>
<translation>je to shapefile bez súboru .shx. Skopírujte všetky jeho súbory spolu.</translation></message>
<message><source>it is an archive. Unpack it first.</source>
<translation>je to archív. Najprv ho rozbaľte.</translation></message>
<message><source>it is an image, but not a PROJ grid of horizontal offsets.</source>
<translation>je to obrázok, ale nie mriežka PROJ s horizontálnymi posunmi.</translation></message>
<message><source>it is empty, or holds only zeros. {way}</source>
<translation>je prázdny alebo obsahuje iba nuly. {way}</translation></message>
<message><source>it is empty.</source>
<translation>je prázdny.</translation></message>
<message><source>it is larger than the limit of {limit} MB.</source>
<translation>je väčší ako limit {limit} MB.</translation></message>
<message><source>it is neither an image nor a vector file that GDAL can open.</source>
<translation>nie je to obrázok ani vektorový súbor, ktorý vie GDAL otvoriť.</translation></message>
<message><source>it is not a text file.</source>
<translation>nie je to textový súbor.</translation></message>
<message><source>it is not a workbook that GDAL can open. Save it as CSV.</source>
<translation>nie je to zošit, ktorý GDAL vie otvoriť. Uložte ho ako CSV.</translation></message>
<message><source>it is not an NTv2, NADCON, GeoTIFF or tinshift grid.</source>
<translation>nie je to mriežka NTv2, NADCON, GeoTIFF ani tinshift.</translation></message>
<message><source>it is not an image that GDAL can open.</source>
<translation>nie je to obrázok, ktorý vie GDAL otvoriť.</translation></message>
<message><source>it is not valid JSON ({reason}).</source>
<translation>nie je to platný JSON ({reason}).</translation></message>
<message><source>it is not valid XML ({reason}).</source>
<translation>nie je to platné XML ({reason}).</translation></message>
<message><source>it is not valid {encoding} text.</source>
<translation>nie je to platný text v kódovaní {encoding}.</translation></message>
<message><source>it is {kind}, which cannot be read here. {way}</source>
<translation>je to {kind}, čo sa tu nedá čítať. {way}</translation></message>
<message><source>it mixes degrees and grid coordinates.</source>
<translation>mieša stupne a rovinné súradnice.</translation></message>
<message><source>it points to an address on a network, which is not fetched. Save a local copy.</source>
<translation>odkazuje na sieťovú adresu, z ktorej sa nesťahuje. Uložte si lokálnu kópiu.</translation></message>
<message><source>it starts as {kind} does, but is damaged, cut short or holds nothing to place. {way}</source>
<translation>začína sa ako {kind}, ale je poškodený, skrátený alebo neobsahuje nič na umiestnenie. {way}</translation></message>
<message><source>it wants a login</source>
<translation>vyžaduje prihlásenie</translation></message>
<message><source>its boundary marks</source>
<translation>jeho hraničných znakov</translation></message>
<message><source>its bounds or its cell size make no grid.</source>
<translation>jeho hranice alebo veľkosť bunky netvoria mriežku.</translation></message>
<message><source>its corners</source>
<translation>jeho lomových bodov</translation></message>
<message><source>its latitude and longitude files cover different areas.</source>
<translation>súbory pre šírku a dĺžku pokrývajú rôzne územia.</translation></message>
<message><source>its lines and edges</source>
<translation>jeho čiar a hrán</translation></message>
<message><source>its lines are too many, or cannot be followed. Write a GeoTIFF.</source>
<translation>jeho čiar je priveľa alebo sa nedajú prečítať. Zapíšte GeoTIFF.</translation></message>
<message><source>its lists of sources and of targets differ in length.</source>
<translation>jeho zoznamy zdrojových a cieľových bodov majú rôznu dĺžku.</translation></message>
<message><source>its rows name more than {limit} CRSs.</source>
<translation>jeho riadky uvádzajú viac než {limit} súradnicových systémov.</translation></message>
<message><source>its unit, GS_TYPE, is not seconds, minutes or degrees.</source>
<translation>jeho jednotkou, GS_TYPE, nie sú sekundy, minúty ani stupne.</translation></message>
<message><source>lies across the edge of its CRS, such as the 180° meridian</source>
<translation>presahuje okraj svojho CRS, napríklad poludník 180°,</translation></message>
<message><source>lies around or beside a pole</source>
<translation>leží okolo pólu alebo pri ňom</translation></message>
<message><source>linear</source>
<translation>lineárna</translation></message>
<message><source>needs more points</source>
<translation>treba viac bodov</translation></message>
<message><source>no</source>
<translation>nie</translation></message>
<message><source>no column is named like {fields}.</source>
<translation>žiadny stĺpec nemá názov ako {fields}.</translation></message>
<message><source>noise σ</source>
<translation>σ šumu</translation></message>
<message><source>none</source>
<translation>žiadne</translation></message>
<message><source>not placed</source>
<translation>neumiestnený</translation></message>
<message><source>off</source>
<translation>vypnutý</translation></message>
<message><source>only x</source>
<translation>len x</translation></message>
<message><source>only y</source>
<translation>len y</translation></message>
<message><source>overlap</source>
<translation>prekryv</translation></message>
<message><source>picture as stored</source>
<translation>obrázku tak, ako je uložený</translation></message>
<message><source>pixels of the type {type} are not supported.</source>
<translation>pixely typu {type} nie sú podporované.</translation></message>
<message><source>point {id}</source>
<translation>bod {id}</translation></message>
<message><source>point {point} has no finite position.</source>
<translation>bod {point} nemá konečné súradnice.</translation></message>
<message><source>points</source>
<translation>body</translation></message>
<message><source>points with one coordinate ({points})</source>
<translation>body s jedinou súradnicou ({points})</translation></message>
<message><source>predicted target</source>
<translation>predpovedaný cieľ</translation></message>
<message><source>probably {low} to {high}</source>
<translation>pravdepodobne {low} až {high}</translation></message>
<message><source>projective</source>
<translation>projektívna</translation></message>
<message><source>px</source>
<translation>px</translation></message>
<message><source>quadratic</source>
<translation>kvadratická</translation></message>
<message><source>range</source>
<translation>dosah</translation></message>
<message><source>rotation</source>
<translation>otočenie</translation></message>
<message><source>says little, as the fit has no points to spare</source>
<translation>hovorí málo, lebo transformácia nemá nadbytočné body</translation></message>
<message><source>says nothing, as the fit passes through every point</source>
<translation>nič nehovorí, lebo transformácia prechádza každým bodom</translation></message>
<message><source>says nothing, as the fit passes through its control points</source>
<translation>nič nehovorí, lebo transformácia prechádza svojimi identickými bodmi</translation></message>
<message><source>scale</source>
<translation>mierka</translation></message>
<message><source>shear</source>
<translation>skosenie</translation></message>
<message><source>signal σ</source>
<translation>σ signálu</translation></message>
<message><source>similarity</source>
<translation>podobnostná</translation></message>
<message><source>some of its shifts are not numbers.</source>
<translation>niektoré jeho posuny nie sú čísla.</translation></message>
<message><source>something in it is missing or of the wrong kind ({reason}).</source>
<translation>niečo v ňom chýba alebo je nesprávneho typu ({reason}).</translation></message>
<message><source>source</source>
<translation>zdroj</translation></message>
<message><source>source pixels</source>
<translation>zdrojové pixely</translation></message>
<message><source>standard deviations</source>
<translation>smerodajné odchýlky</translation></message>
<message><source>target</source>
<translation>cieľ</translation></message>
<message><source>target units</source>
<translation>cieľové jednotky</translation></message>
<message><source>that the points are to be fitted in Web Mercator</source>
<translation>že sa body majú vyrovnať v zobrazení Web Mercator</translation></message>
<message><source>the CRS</source>
<translation>CRS</translation></message>
<message><source>the bounds of a sub-grid do not match its count of nodes.</source>
<translation>hranice podmriežky nezodpovedajú počtu jej uzlov.</translation></message>
<message><source>the check role (written as off)</source>
<translation>rolu kontrolného bodu (zapíše sa ako vypnutý)</translation></message>
<message><source>the clipboard</source>
<translation>obsah schránky</translation></message>
<message><source>the first of four columns looks like an id.</source>
<translation>prvý zo štyroch stĺpcov vyzerá ako číslo bodu.</translation></message>
<message><source>the image is damaged or cut short ({reason}).</source>
<translation>obrázok je poškodený alebo neúplný ({reason}).</translation></message>
<message><source>the mask</source>
<translation>masku</translation></message>
<message><source>the middles of its streets</source>
<translation>osí jeho ulíc</translation></message>
<message><source>the point number “{name}” is missing or repeated.</source>
<translation>číslo bodu „{name}“ chýba alebo sa opakuje.</translation></message>
<message><source>the targets seem to come before the sources.</source>
<translation>cieľové súradnice sú zrejme pred zdrojovými.</translation></message>
<message><source>there are {count} columns of numbers and no known names.</source>
<translation>číselné stĺpce (počet: {count}) nemajú známe názvy.</translation></message>
<message><source>there is no such file.</source>
<translation>taký súbor neexistuje.</translation></message>
<message><source>this page has no lines that can be read. Write a GeoTIFF.</source>
<translation>táto strana nemá čiary, ktoré by sa dali prečítať. Zapíšte GeoTIFF.</translation></message>
<message><source>this position has no place in the map's projection.</source>
<translation>táto poloha leží mimo zobrazenia mapy.</translation></message>
<message><source>true scale at {parallels}</source>
<translation>neskreslené na {parallels}</translation></message>
<message><source>two columns are named like “{name}”.</source>
<translation>dva stĺpce majú názov ako „{name}“.</translation></message>
<message><source>two numbers, x and y, are needed.</source>
<translation>treba dve čísla, x a y.</translation></message>
<message><source>upright picture</source>
<translation>vzpriamenom obrázku</translation></message>
<message><source>within one pixel</source>
<translation>do jedného pixela</translation></message>
<message><source>x and y</source>
<translation>x a y</translation></message>
<message><source>x y, then Enter</source>
<translation>x y, potom Enter</translation></message>
<message><source>yes</source>
<translation>áno</translation></message>
<message><source>{angle}° E</source>
<translation>{angle}° v. d.</translation></message>
<message><source>{angle}° N</source>
<translation>{angle}° s. š.</translation></message>
<message><source>{angle}° S</source>
<translation>{angle}° j. š.</translation></message>
<message><source>{angle}° W</source>
<translation>{angle}° z. d.</translation></message>
<message><source>{control} control, {check} check, {off} off</source>
<translation>identické: {control}, kontrolné: {check}, vypnuté: {off}</translation></message>
<message><source>{count} points look wrong, and most of all point {point}.</source>
<translation>Viaceré body ({count}) vyzerajú chybne, najviac bod {point}.</translation></message>
<message><source>{crs} changes the datum of the sheets' corners from {old} to {new}, which moves them on the ground. Leave it out, unless the margin names that datum. To write the result in that CRS, choose it as the output's{remedy}.</source>
<translation>{crs} mení dátum rohov listov z {old} na {new}, a tým ich v teréne posúva. Vynechajte ho, ak tento dátum neuvádza okraj listu. Ak chcete výsledok v tomto CRS, zvoľte ho ako výstupný{remedy}.</translation></message>
<message><source>{crs} is in degrees, but the targets are too large for degrees. They are fitted as plain numbers. Choose the CRS that they are really in.</source>
<translation>{crs} je v stupňoch, ale cieľové súradnice sú na stupne priveľké. Počíta sa s nimi ako s obyčajnými číslami. Zvoľte CRS, v ktorom naozaj sú.</translation></message>
<message><source>{crs} is neither a map projection nor longitude and latitude, so no result can be converted to it.</source>
<translation>{crs} nie je kartografické zobrazenie ani zemepisná dĺžka a šírka, takže doň výsledok nemožno previesť.</translation></message>
<message><source>{crs} is not tied to the Earth.</source>
<translation>{crs} nie je viazaný na Zem.</translation></message>
<message><source>{dpi} dpi</source>
<translation>{dpi} dpi</translation></message>
<message><source>{model} stands in for now. {reason}</source>
<translation>Zatiaľ sa používa: {model}. {reason}</translation></message>
<message><source>{name} cannot hold all of its CRS, such as the datum shift, so other programs put it {distance:.2f} m off. Assign the CRS there, or write a GeoPackage or a GeoTIFF.</source>
<translation>{name} neuchová celý súradnicový systém, napríklad posun dátumu, takže ho iné programy umiestnia o {distance:.2f} m vedľa. Priraďte v nich systém, alebo zapíšte GeoPackage či GeoTIFF.</translation></message>
<message><source>{name} cannot hold its CRS, so other programs will not find its place. Assign the CRS there, or write a GeoPackage or a GeoTIFF.</source>
<translation>{name} neuchová svoj súradnicový systém, takže iné programy nenájdu jeho polohu. Priraďte v nich systém, alebo zapíšte GeoPackage či GeoTIFF.</translation></message>
<message><source>{name} has {pages} pages, and page {page} was taken. You can choose another{remedy}.</source>
<translation>{name} má viac strán ({pages}) a použila sa strana {page}. Môžete vybrať inú{remedy}.</translation></message>
<message><source>{name} is already a result of SheetFit, made from {original}. Points that were placed on the original do not fit it, and warping twice blurs it. Use the original.</source>
<translation>{name} už je výsledkom SheetFit a vznikol z: {original}. Body umiestnené na origináli naň nesedia a dvojité prevzorkovanie ho rozmaže. Použite originál.</translation></message>
<message><source>{name} is open in another program, or is read-only. The result was kept as {kept}.</source>
<translation>Súbor {name} je otvorený v inom programe alebo je len na čítanie. Výsledok sa uložil ako {kept}.</translation></message>
<message><source>{name} shows no resolution of its own, and is drawn at {dpi:g} dpi. You can choose another{remedy}.</source>
<translation>{name} nemá vlastné rozlíšenie a vykresľuje sa v {dpi:g} dpi. Môžete zvoliť iné{remedy}.</translation></message>
<message><source>{nodes} nodes, cell size {cell}. The grid departs from the model by {model_rms} (at most {model_largest}), and from the points by {points_rms} (at most {points_largest}).</source>
<translation>Počet uzlov {nodes}, veľkosť bunky {cell}. Mriežka sa odchyľuje od modelu o {model_rms} (najviac {model_largest}) a od bodov o {points_rms} (najviac {points_largest}).</translation></message>
<message><source>{path} exists already. Choose another name, or allow overwriting{remedy}.</source>
<translation>{path} už existuje. Zvoľte iný názov alebo povoľte prepísanie{remedy}.</translation></message>
<message><source>{path} has no georeference for a grid to shift. Rectify it first.</source>
<translation>{path} nemá georeferenciu, ktorú by mriežka mohla posunúť. Najprv ho rektifikujte.</translation></message>
<message><source>{path} has no georeference, so it cannot be the reference.</source>
<translation>{path} nemá georeferenciu, preto nemôže byť podkladom.</translation></message>
<message><source>{path} holds fewer than two drawings, other than those on the map.</source>
<translation>{path} obsahuje menej než dva výkresy okrem tých, ktoré sú na mape.</translation></message>
<message><source>{path} holds one layer, and the source has {count}. Write a .gpkg, or name one{remedy}.</source>
<translation>{path} pojme jednu vrstvu a zdroj ich má {count}. Zapíšte .gpkg alebo jednu vyberte{remedy}.</translation></message>
<message><source>{path} holds other layers, which would be lost: {names}. Choose another name.</source>
<translation>{path} obsahuje iné vrstvy, ktoré by sa stratili: {names}. Zvoľte iný názov.</translation></message>
<message><source>{path} holds sheets from another seed. Check the seed, or choose another folder.</source>
<translation>{path} obsahuje listy z iného kľúča. Skontrolujte kľúč alebo zvoľte iný priečinok.</translation></message>
<message><source>{path} holds {count} maps. Choose one by its number{remedy}: {listed}.</source>
<translation>{path} obsahuje viac máp ({count}). Vyberte jednu podľa čísla{remedy}: {listed}.</translation></message>
<message><source>{path} is a folder. Give the name of a file.</source>
<translation>{path} je priečinok. Zadajte názov súboru.</translation></message>
<message><source>{path} is not a SheetFit document, or is damaged ({reason}).</source>
<translation>{path} nie je dokument SheetFit alebo je poškodený ({reason}).</translation></message>
<message><source>{path} is one of the inputs. Choose another name.</source>
<translation>{path} je jedným zo vstupov. Zvoľte iný názov.</translation></message>
<message><source>{path} lies outside the grid.</source>
<translation>{path} leží mimo mriežky.</translation></message>
<message><source>{path} seems to hold degrees, and nothing says whether latitude or longitude comes first. Say which does{remedy}.</source>
<translation>{path} zrejme obsahuje stupne a nič neurčuje, či je prvá šírka, alebo dĺžka. Určte to{remedy}.</translation></message>
<message><source>{path} seems to hold one position for each point. Join it by point number with the list of the other positions{remedy}.</source>
<translation>{path} má zrejme pre každý bod iba jednu polohu. Spojte ho podľa čísla bodu so zoznamom druhých polôh{remedy}.</translation></message>
<message><source>{path} was saved by a newer SheetFit (format {found}; this one reads up to {known}). Update the plugin to open it.</source>
<translation>Súbor {path} uložil novší SheetFit (formát {found}; tento číta najviac {known}). Ak ho chcete otvoriť, aktualizujte zásuvný modul.</translation></message>
<message><source>{path} would take about {needed:.3g} GB, and the disk has {free:.3g} GB free.</source>
<translation>{path} by zabral asi {needed:.3g} GB a voľné miesto na disku je {free:.3g} GB.</translation></message>
<message><source>{path}, line {line}: {reason}</source>
<translation>{path}, riadok {line}: {reason}</translation></message>
<message><source>{reason} (HTTP {status})</source>
<translation>{reason} (HTTP {status})</translation></message>
<message><source>{reason} Its rasters are {names}; choose one{remedy}.</source>
<translation>{reason} Jeho rastre sú {names}; jeden vyberte{remedy}.</translation></message>
<message><source>{reason} Or look at its best places{preview}, and take one{accept}.</source>
<translation>{reason} Alebo si pozrite najlepšie nájdené miesta{preview} a jedno prijmite{accept}.</translation></message>
<message><source>{rmse}, check points {check}</source>
<translation>{rmse}, kontrolné body {check}</translation></message>
<message><source>{share:.0%} of the sheet lies beyond this model's horizon.</source>
<translation>{share:.0%} listu leží za horizontom tohto modelu.</translation></message>
<message><source>{share:.0%} of the sheet lies far outside the points, where the error figures do not hold.</source>
<translation>{share:.0%} listu leží ďaleko od bodov, kde charakteristiky presnosti neplatia.</translation></message>
<message><source>{size} at point {id}</source>
<translation>{size} na bode {id}</translation></message>
<message><source>{zone} is not a UTM zone.</source>
<translation>{zone} nie je zóna UTM.</translation></message>
<message><source>σ0</source>
<translation>σ0</translation></message>
<message><source>“{condition}” is not a condition. Write one of {presets}, or a linear equation in Sx, Sy, ax, ay, shear (in degrees), Tx and Ty, such as Sx = 2*Sy.</source>
<translation>„{condition}“ nie je podmienka. Napíšte jednu z možností {presets} alebo lineárnu rovnicu v Sx, Sy, ax, ay, shear (v stupňoch), Tx a Ty, napríklad Sx = 2*Sy.</translation></message>
<message><source>“{crs}” is not a known coordinate reference system. Write a code such as EPSG:5514, WKT, or a PROJ string.</source>
<translation>„{crs}“ nie je známy súradnicový referenčný systém. Napíšte kód, napríklad EPSG:5514, WKT alebo reťazec PROJ.</translation></message>
<message><source>“{encoding}” is not a known text encoding.</source>
<translation>„{encoding}“ nie je známe kódovanie textu.</translation></message>
<message><source>“{letters}” is not a square of this grid.</source>
<translation>„{letters}“ nie je štvorec tejto siete.</translation></message>
<message><source>“{name}” can mean {readings}. Choose one{remedy}{series}.</source>
<translation>„{name}“ môže znamenať {readings}. Vyberte jeden{remedy}{series}.</translation></message>
<message><source>“{name}” cannot name a file. Use up to 60 letters, digits, spaces and hyphens.</source>
<translation>„{name}“ nemôže byť názvom súboru. Použite najviac 60 písmen, číslic, medzier a spojovníkov.</translation></message>
<message><source>“{name}” is not a known meridian. Give its longitude from Greenwich, or one of: {names}.</source>
<translation>„{name}“ nie je známy poludník. Zadajte jeho dĺžku od Greenwichu alebo jeden z týchto: {names}.</translation></message>
<message><source>“{name}” is not a sheet's name that is known here. Names look like O-37-122, 6431 or Z.S. XVII-20-de. For another series, give its index layer{remedy}.</source>
<translation>„{name}“ nie je známe označenie listu. Označenia vyzerajú ako O-37-122, 6431 alebo Z.S. XVII-20-de. Pre inú sériu zadajte vrstvu jej kladu listov{remedy}.</translation></message>
<message><source>“{text}” is not a longitude and a latitude. Write them as 17°18'27"E 48°20'06"N.</source>
<translation>„{text}“ nie je zemepisná dĺžka a šírka. Napíšte ich ako 17°18'27"E 48°20'06"N.</translation></message>
<message><source>“{text}” is not a number.</source>
<translation>„{text}“ nie je číslo.</translation></message>
<message><source>“{text}” is not a pair of coordinates. Type x (east) and y (north), with a space or a semicolon between them.</source>
<translation>„{text}“ nie je dvojica súradníc. Napíšte x (východ) a y (sever), oddelené medzerou alebo bodkočiarkou.</translation></message>
<message><source>“{text}” is not an angle. Write it as 48.335 or 48°20'06"N.</source>
<translation>„{text}“ nie je uhol. Napíšte ho ako 48.335 alebo 48°20'06"N.</translation></message>
<message><source>“{text}” may mean {one:g} or {other:g}. Say which mark is the decimal one{remedy}.</source>
<translation>„{text}“ môže znamenať {one:g} alebo {other:g}. Určte, ktorý znak je desatinný{remedy}.</translation></message>
<message><source>“{word}” is not a role. Write control, check or off (or 1 or 0).</source>
<translation>„{word}“ nie je rola. Napíšte control, check alebo off (prípadne 1 alebo 0).</translation></message>
<message><source>√(Σd² / (n − 1)), tolerated up to one source pixel</source>
<translation>√(Σd² / (n − 1)), prípustné do jedného zdrojového pixela</translation></message>
<message><source>√(Σd² / (n − the least count of points))</source>
<translation>√(Σd² / (n − nutný počet bodov))</translation></message>
<message><source>√(Σd² / n) over the check points, which are never fitted</source>
<translation>√(Σd² / n) z kontrolných bodov, ktoré do výpočtu nikdy nevstupujú</translation></message>
<message><source>√(Σd² / n) over the control points</source>
<translation>√(Σd² / n) z identických bodov</translation></message>
<message><source>√(Σwd² / (2n − unknowns)): one coordinate of mean weight</source>
<translation>√(Σwd² / (2n − počet neznámych)): jedna súradnica s priemernou váhou</translation></message>
</context>
</TS>
